/**
 * Reads what users type and save: numbers, names and text files, and the refusal of what is wrong.
 */
@NullMarked
package org.glueball.input;

import org.jspecify.annotations.NullMarked;
