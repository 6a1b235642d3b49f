/* SPDX-License-Identifier: MIT */

#pragma once

#include <json-glib/json-glib.h>

/* Fails unless @text is UTF-8 with no control but LF, and nothing that overrides direction. */
void test_assert_inert (const char *text, gsize size);

/* Fails unless each line of @text is an object. Returns them as an array. */
JsonNode *test_json_parse_lines (const char *text);

/* Whether @actual has all that @expected has. Objects may have more keys, and a string that begins
 * with “~” need only be contained. */
gboolean test_json_matches (JsonNode *actual, JsonNode *expected);

/* The same as an assertion on the lines of @text. @expected lists their objects with commas between
 * them, and has ' for " so that it reads well in C. */
void test_assert_json_lines (const char *text, const char *expected);
