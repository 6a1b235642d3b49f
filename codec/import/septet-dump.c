/* SPDX-License-Identifier: MIT */

#include "import/septet-dump-private.h"

#include <string.h>

/* A logger's time stamp and tags may stand before the offset. */
#define MAX_WORDS_BEFORE_OFFSET 16

/* The width of od’s offsets, which are octal. */
#define OCTAL_OFFSET_DIGITS 7

void
septet_dump_init (SeptetDump *self, SeptetFindings *findings)
{
  *self = (SeptetDump){ .findings = findings, .digits = g_byte_array_new () };
}

void
septet_dump_clear (SeptetDump *self)
{
  g_byte_array_unref (self->digits);
}

static guint64
get_offset (const SeptetWords *line, const SeptetWord *word)
{
  guint64 offset = 0;

  for (guint i = 0; i < word->n_digits; i++)
    offset = offset * (word->n_digits == OCTAL_OFFSET_DIGITS ? 8 : 16) +
             line->digits->data[word->digit + i];
  return offset;
}

static void
add_row (SeptetDump *self, const SeptetWords *line, guint first)
{
  const SeptetWord *start = septet_words_get (line, first);
  const SeptetWord *last = septet_words_get (line, septet_words_find_row_end (line, first) - 1);

  self->row_digits = last->digit + last->n_digits - start->digit;
  g_byte_array_append (self->digits, line->digits->data + start->digit, self->row_digits);
}

gboolean
septet_dump_start (SeptetDump *self, const SeptetWords *line, const SeptetCandidate *context)
{
  for (guint i = 0; i < MIN (line->words->len, MAX_WORDS_BEFORE_OFFSET); i++)
    {
      const SeptetWord *word = septet_words_get (line, i);

      if (!septet_words_is_offset (line, i) || get_offset (line, word) != 0)
        continue;

      self->open = TRUE;
      self->candidate = *context;
      self->candidate.alone = TRUE;
      self->offset_column = word->start;
      self->offset_digits = word->n_digits;
      add_row (self, line, i + 1);
      return TRUE;
    }
  return FALSE;
}

static void
repeat_row (SeptetDump *self, guint64 offset)
{
  guint size = self->row_digits;

  while (offset <= SEPTET_MAX_PAYLOAD_SIZE && self->digits->len + size <= 2 * offset)
    {
      g_byte_array_set_size (self->digits, self->digits->len + size);
      memcpy (self->digits->data + self->digits->len - size,
              self->digits->data + self->digits->len - 2 * (gsize) size, size);
    }
}

gboolean
septet_dump_extend (SeptetDump *self, const SeptetWords *line)
{
  if (g_str_equal (line->line + strspn (line->line, " "), "*"))
    {
      self->repeating = TRUE;
      return TRUE;
    }

  for (guint i = 0; i < MIN (line->words->len, MAX_WORDS_BEFORE_OFFSET) &&
                    self->digits->len < SEPTET_MAX_TEXT_SIZE;
       i++)
    {
      const SeptetWord *word = septet_words_get (line, i);
      gboolean has_row = septet_words_is_offset (line, i);

      if (word->start != self->offset_column || word->n_digits != self->offset_digits ||
          get_offset (line, word) == 0 || (!has_row && i + 1 < line->words->len))
        continue;

      if (self->repeating)
        repeat_row (self, get_offset (line, word));
      self->repeating = FALSE;

      /* An offset with no row after it is the last line. */
      if (has_row)
        add_row (self, line, i + 1);
      else
        septet_dump_close (self);
      return TRUE;
    }
  return FALSE;
}

void
septet_dump_close (SeptetDump *self)
{
  if (!self->open)
    return;

  self->candidate.digits = self->digits->data;
  self->candidate.n_digits = self->digits->len;
  septet_candidate_settle (&self->candidate,
                           septet_candidate_read (&self->candidate, self->findings->decoder),
                           self->findings);
  g_byte_array_set_size (self->digits, 0);
  self->open = self->repeating = FALSE;
}
