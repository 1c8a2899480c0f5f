@echo off
rem Starts Glueball. JAVA_HOME chooses the JDK; GLUEBALL_OPTS adds JVM options, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0..\lib\*"
if exist "%~dp0..\spark\" set "JARS=%JARS%;%~dp0..\spark\*"
set "VECTOR="
set "SAMPLES="
if /i "%~1"=="simulate" set "SAMPLES=1"
for %%a in (%*) do if /i "%%~a"=="--precision" set "SAMPLES=1"
for %%a in (%*) do if /i "%%~a"=="--method" set "SAMPLES=1"
if defined SAMPLES if not defined GLUEBALL_PLAIN set "VECTOR=--add-modules=jdk.incubator.vector -XX:ObjectAlignmentInBytes=64 -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"
"%JAVA%" %VECTOR% -XX:+UseParallelGC -XX:MaxRAMPercentage=65 -XX:-UsePerfData -Xlog:disable ^
  -XX:MaxInlineLevel=6 -XX:FreqInlineSize=120 -XX:InlineSmallCode=1000 ^
  -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow ^
  %GLUEBALL_OPTS% -cp "%JARS%" org.glueball.launcher.Main %*
exit /b %ERRORLEVEL%
