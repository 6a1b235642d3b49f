/* SPDX-License-Identifier: MIT */

#include "septet-util-private.h"
#include "text/septet-unicode-private.h"

#define HIGH_BITS G_GUINT64_CONSTANT (0x8080808080808080)

gboolean
septet_unicode_is_surely_nfc (const gunichar *chars, guint length)
{
  gunichar starter = 0;
  int last_class = 0;

  for (guint i = 0; i < length; i++)
    {
      guint traits = septet_char_get_traits (chars[i]);
      gunichar composed;
      int class = 0;

      if (traits & SEPTET_TRAIT_UNSTABLE)
        return FALSE;

      if (traits & SEPTET_TRAIT_ATTACHES)
        {
          class = g_unichar_combining_class (chars[i]);

          /* A mark may belong before one that is folded into the starter. */
          if (class != 0 &&
              (class < last_class || (septet_char_get_traits (starter) & SEPTET_TRAIT_DECOMPOSES)))
            return FALSE;
          if (g_unichar_compose (starter, chars[i], &composed))
            return FALSE;
        }

      if (class == 0)
        starter = chars[i];
      last_class = class;
    }
  return TRUE;
}

static int
compare_classes (gconstpointer a, gconstpointer b, gpointer unused)
{
  const SeptetTracedChar *first = a;
  const SeptetTracedChar *second = b;

  return g_unichar_combining_class (first->c) - g_unichar_combining_class (second->c);
}

void
septet_unicode_order_marks (SeptetTracedChar *chars, guint length)
{
  for (guint start = 0; start < length; start++)
    {
      guint end = start;

      while (end < length && g_unichar_combining_class (chars[end].c) != 0)
        end++;
      if (end - start > 1)
        g_qsort_with_data (chars + start, (int) (end - start), sizeof *chars, compare_classes,
                           NULL);
      start = end;
    }
}

/* UAX #15, canonical composition, in place. Returns the new length. */
static guint
compose (SeptetTracedChar *chars, guint length)
{
  SeptetTracedChar *starter = NULL;
  int last_class = 0;
  guint kept = 0;

  for (guint i = 0; i < length; i++)
    {
      int class = g_unichar_combining_class (chars[i].c);
      gboolean blocked = starter == NULL || (last_class != 0 && last_class >= class);
      gunichar composed;

      if (!blocked && septet_char_attaches (chars[i].c) &&
          g_unichar_compose (starter->c, chars[i].c, &composed))
        {
          starter->c = composed;
          continue;
        }

      if (class == 0)
        starter = &chars[kept];
      last_class = class;
      chars[kept++] = chars[i];
    }
  return kept;
}

void
septet_unicode_append_nfc (GArray *out, const gunichar *chars, guint start, guint end)
{
  guint first = out->len;
  SeptetTracedChar *added;

  if (start == end)
    return;

  for (guint i = start; i < end; i++)
    {
      gunichar pieces[G_UNICHAR_MAX_DECOMPOSITION_LENGTH] = { chars[i] };
      gsize n_pieces = 1;

      if (septet_char_get_traits (chars[i]) & SEPTET_TRAIT_DECOMPOSES)
        n_pieces = g_unichar_fully_decompose (chars[i], FALSE, pieces, G_N_ELEMENTS (pieces));
      for (gsize k = 0; k < n_pieces; k++)
        g_array_append_vals (out, &(SeptetTracedChar){ pieces[k], i }, 1);
    }

  added = &g_array_index (out, SeptetTracedChar, first);
  septet_unicode_order_marks (added, out->len - first);
  g_array_set_size (out, first + compose (added, out->len - first));
}

static gboolean
fail_not_utf8 (const char *text, gsize at, guint offset, GError **error)
{
  guint line = 1;

  for (gsize i = 0; i < at; i++)
    line += text[i] == '\n';
  return septet_fail (error, SEPTET_ERROR_NOT_UNICODE,
                      _ ("The text is not valid UTF-8: byte 0x%02X at offset %u, line %u. Save it "
                         "in a Unicode encoding, UTF-8 or UTF-16"),
                      (guchar) text[at], offset, line);
}

static inline gboolean
continues (guint8 byte)
{
  return (byte & 0xC0) == 0x80;
}

/* Returns the size of the sequence of two or more bytes at @p, or 0 if it is ill-formed. */
static inline guint
read_sequence (const guint8 *p, gsize left, gunichar *c)
{
  if (p[0] >= 0xC2 && p[0] < 0xE0 && left >= 2 && continues (p[1]))
    {
      *c = (p[0] & 0x1FU) << 6 | (p[1] & 0x3FU);
      return 2;
    }
  if ((p[0] & 0xF0) == 0xE0 && left >= 3 && continues (p[1]) && continues (p[2]))
    {
      *c = (p[0] & 0x0FU) << 12 | (p[1] & 0x3FU) << 6 | (p[2] & 0x3FU);
      return *c >= 0x800 && (*c & 0xF800) != 0xD800 ? 3 : 0;
    }
  if ((p[0] & 0xF8) == 0xF0 && left >= 4 && continues (p[1]) && continues (p[2]) &&
      continues (p[3]))
    {
      *c = (p[0] & 0x07U) << 18 | (p[1] & 0x3FU) << 12 | (p[2] & 0x3FU) << 6 | (p[3] & 0x3FU);
      return *c >= 0x10000 && *c <= 0x10FFFF ? 4 : 0;
    }
  return 0;
}

static gsize
count_ascii (const guint8 *bytes, gsize size)
{
  gsize n = 0;

  for (guint64 word; n + sizeof word <= size; n += sizeof word)
    {
      memcpy (&word, bytes + n, sizeof word);
      if (word & HIGH_BITS)
        break;
    }
  return n;
}

gboolean
septet_unicode_from_utf8 (
    const char *text, gsize size, gunichar *restrict chars, guint *length, GError **error)
{
  const guint8 *restrict bytes = (const guint8 *) text;
  gsize at = count_ascii (bytes, size);
  guint n = (guint) at;

  for (gsize i = 0; i < at; i++)
    chars[i] = bytes[i];

  for (; at < size; n++)
    {
      guint step = 1;

      if (bytes[at] < 0x80)
        chars[n] = bytes[at];
      else
        step = read_sequence (bytes + at, size - at, &chars[n]);

      if (step == 0)
        return fail_not_utf8 (text, at, n, error);
      at += step;
    }

  *length = n;
  return TRUE;
}

gsize
septet_unicode_bound_utf8 (const gunichar *chars, guint length)
{
  gunichar all = 0;

  for (guint i = 0; i < length; i++)
    all |= chars[i];
  return (gsize) length * (1U + (all >= 0x80) + (all >= 0x800) + (all >= 0x10000));
}

gsize
septet_unicode_to_utf8 (const gunichar *restrict chars, guint length, char *restrict out)
{
  gunichar all = 0;
  char *p = out;

  for (guint i = 0; i < length; i++)
    {
      all |= chars[i];
      out[i] = (char) chars[i];
    }
  if (all < 0x80)
    {
      out[length] = '\0';
      return length;
    }

  for (guint i = 0; i < length; i++)
    {
      gunichar c = chars[i];

      if (c < 0x80)
        *p++ = (char) c;
      else if (c < 0x800)
        {
          *p++ = (char) (0xC0 | c >> 6);
          *p++ = (char) (0x80 | (c & 0x3F));
        }
      else
        p += g_unichar_to_utf8 (c, p);
    }
  *p = '\0';
  return (gsize) (p - out);
}
