package org.glueball.launcher.command;

import org.glueball.engine.BuildOptions;
import org.glueball.engine.Progress;
import org.glueball.launcher.job.Environment;

/** The means with which a job is carried out. */
public record Workshop(Environment environment, BuildOptions build, Progress progress) {}
