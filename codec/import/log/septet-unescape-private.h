/* SPDX-License-Identifier: MIT */

#pragma once

#include <glib.h>

#define SEPTET_CTRL_Z '\032'

/* Copies a line to @out without a terminal's colours, which may begin in the middle of a token. */
void septet_unescape_colours (const char *text, gsize size, GString *out);

/* Copies a line of a log to @out, with the control for each CR, LF or Ctrl-Z that a logger spelled
 * out. CR LF becomes CR, and NUL a space. */
void septet_unescape_line (const char *text, gsize size, GString *out);

/* Reads a quoted string that mixes \x escapes with plain characters, as Python shows bytes.
 * Returns the size of the line up to the end of the first such string, or 0 if it has none. */
gsize septet_unescape_literal (const char *text, gsize size, GByteArray *out);

/* The same for a list of decimal octets in brackets, as Java and Python show an array. */
gsize septet_unescape_decimals (const char *text, gsize size, GByteArray *out);

/* Appends text from within a string literal, with its quotation marks, backslashes, octets and
 * characters unescaped. Any other escape stays as it is. */
void septet_unescape_append_text (const char *text, gsize size, GString *out);
