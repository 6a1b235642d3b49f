/* SPDX-License-Identifier: MIT */

#include "import/septet-words-private.h"

#include <string.h>

#define SEPARATORS " \t,:-\\\"'"

void
septet_words_init (SeptetWords *self)
{
  self->words = g_array_new (FALSE, FALSE, sizeof (SeptetWord));
  self->digits = g_byte_array_new ();
}

void
septet_words_clear (SeptetWords *self)
{
  g_array_unref (self->words);
  g_byte_array_unref (self->digits);
}

static void
add_word (
    SeptetWords *self, const char *start, const char *digits, const char *end, gboolean starts_run)
{
  /* 0x7 is an octet. */
  guint padding = digits > start && end - digits == 1 ? 1 : 0;
  SeptetWord word = { (guint) (start - self->line), (guint) (end - self->line), self->digits->len,
                      padding + (guint) (end - digits), starts_run };
  guint8 *out = g_byte_array_set_size (self->digits, word.digit + word.n_digits)->data + word.digit;

  out[0] = 0;
  for (out += padding; digits < end; digits++)
    *out++ = (guint8) g_ascii_xdigit_value (*digits);
  g_array_append_val (self->words, word);
}

static const char *
skip_hex (const char *p)
{
  while (g_ascii_isxdigit (*p))
    p++;
  return p;
}

static gboolean
is_word_char (char c)
{
  return g_ascii_isalnum (c) || c == '_';
}

void
septet_words_scan (SeptetWords *self, const char *line)
{
  gboolean starts_run = TRUE;

  self->line = line;
  self->has_lead = self->has_tail = FALSE;
  g_array_set_size (self->words, 0);
  g_byte_array_set_size (self->digits, 0);

  for (const char *p = line; *p != '\0';)
    {
      gboolean escaped =
          p[0] == '\\' && p[1] == 'x' && g_ascii_isxdigit (p[2]) && g_ascii_isxdigit (p[3]);
      const char *digits = escaped || (p[0] == '0' && (p[1] == 'x' || p[1] == 'X')) ? p + 2 : p;
      const char *end = escaped ? digits + 2 : skip_hex (digits);

      if (end > digits && (escaped || !is_word_char (*end)))
        {
          add_word (self, p, digits, end, starts_run);
          starts_run = self->has_tail = FALSE;
          p = end;
        }
      else if (is_word_char (*p))
        {
          while (is_word_char (*p))
            p++;
          self->has_lead |= self->words->len == 0;
          starts_run = self->has_tail = TRUE;
        }
      else
        starts_run |= strchr (SEPARATORS, *p++) == NULL;
    }
}

guint
septet_words_find_run_end (const SeptetWords *self, guint first)
{
  guint end = first + 1;

  while (end < self->words->len && !septet_words_get (self, end)->starts_run)
    end++;
  return end;
}

gboolean
septet_words_is_offset (const SeptetWords *self, guint index)
{
  const SeptetWord *word = septet_words_get (self, index);
  const char *after = self->line + word->end;

  if (word->n_digits < 4 || word->n_digits > 16 || index + 1 == self->words->len ||
      word[1].starts_run)
    return FALSE;
  if (after[0] == ':')
    return after[1] == ' ' || after[1] == '\t';
  return word[1].n_digits == 2 && (word->starts_run || after[1] == ' ');
}

/* The text column has a character for each octet, and starts by showing the first that is no space.
 */
static gboolean
is_text_column (const char *text, const guint8 *digits, guint n_octets)
{
  guint visible = 0;
  guint first = 0;
  guint shown;

  for (const char *p = text; *p != '\0' && visible <= n_octets; p++)
    visible += *p != ' ';
  while (first + 1 < n_octets && digits[2 * (gsize) first] == 2 &&
         digits[2 * (gsize) first + 1] == 0)
    first++;

  shown = (guint) digits[2 * (gsize) first] << 4 | digits[2 * (gsize) first + 1];
  return visible <= n_octets &&
         (guchar) text[strspn (text, " ")] == (g_ascii_isgraph (shown) ? shown : '.');
}

guint
septet_words_find_row_end (const SeptetWords *self, guint first)
{
  const SeptetWord *start = septet_words_get (self, first);
  guint run_end = septet_words_find_run_end (self, first);

  for (guint i = first + 1; i < run_end; i++)
    {
      const SeptetWord *word = septet_words_get (self, i);

      if (word->start - word[-1].end >= 2 && word->digit - start->digit >= 2 &&
          is_text_column (self->line + word[-1].end, self->digits->data + start->digit,
                          (word->digit - start->digit) / 2))
        return i;
    }
  return run_end;
}

/* Without branches, so that the compiler can do many digits at once. */
static inline guint8
get_digit_value (guint8 c, guint8 *invalid)
{
  guint8 decimal = (guint8) (c - '0');
  guint8 letter = (guint8) ((c | 0x20) - 'a');

  *invalid |= (decimal > 9) & (letter > 5);
  return decimal > 9 ? (guint8) (letter + 10) : decimal;
}

gboolean
septet_words_convert_bare (const char *restrict text, gsize size, guint8 *restrict octets)
{
  guint8 invalid = size % 2;

  for (gsize i = 0; i < size / 2; i++)
    {
      guint8 high = get_digit_value ((guint8) text[2 * i], &invalid);

      octets[i] = (guint8) (high << 4 | get_digit_value ((guint8) text[2 * i + 1], &invalid));
    }
  return !invalid;
}
