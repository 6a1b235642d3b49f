/* SPDX-License-Identifier: MIT */

#pragma once

#include <glib.h>

/* Hex digits that stand together in a line: “0791”, “0x07” or “\x07”. */
typedef struct
{
  guint start; /* its column, with any 0x or \x */
  guint end;
  guint digit; /* the index of its first digit among those of the line */
  guint n_digits;
  gboolean starts_run; /* more than spaces, commas, colons, dashes and quotes come before it */
} SeptetWord;

/* The hex words of one line. */
typedef struct
{
  const char *line;
  GArray *words;
  GByteArray *digits; /* the value of each, so that a run of words is a run of these */

  /* Whether there are other words before the first hex word, and after the last. */
  gboolean has_lead;
  gboolean has_tail;
} SeptetWords;

void septet_words_init (SeptetWords *self);
void septet_words_clear (SeptetWords *self);
void septet_words_scan (SeptetWords *self, const char *line);

/* The index after the last word of the run that @first is in. */
guint septet_words_find_run_end (const SeptetWords *self, guint first);

/* Whether the word could be the offset column of a dump. */
gboolean septet_words_is_offset (const SeptetWords *self, guint index);

/* The index after the last word of a dump's row that starts at @first, without its text column. */
guint septet_words_find_row_end (const SeptetWords *self, guint first);

/* Converts a line that is nothing but pairs of hex digits. @octets needs room for half of @size. */
gboolean septet_words_convert_bare (const char *text, gsize size, guint8 *octets);

static inline const SeptetWord *
septet_words_get (const SeptetWords *self, guint index)
{
  return &g_array_index (self->words, SeptetWord, index);
}
