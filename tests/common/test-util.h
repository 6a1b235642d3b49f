/* SPDX-License-Identifier: MIT */

#pragma once

#include <glib.h>

/* Adds the test @group/@name for one row of a table. */
void test_add_case (const char *group, const char *name, gconstpointer row, GTestDataFunc func);

char *test_repeat (const char *text, guint times);

/* Takes hex digits, with any spaces between the octets. */
GBytes *test_parse_hex (const char *hex);

GBytes *test_load (const char *path);

/* Packs septets bit by bit, as TS 23.038 clause 6.1.2.1 draws it, after @fill_bits. Gives hex. */
char *test_pack_septets (const char *septets, gsize count, guint fill_bits);
