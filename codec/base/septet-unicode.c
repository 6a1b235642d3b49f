/* SPDX-License-Identifier: MIT */

/* UTF-8 and normalization, for text that may hold NUL or endless marks. */

#include "base/septet-unicode-private.h"
#include "base/septet-util-private.h"

#define N_CLASSES 256
#define MAX_CONTINUATIONS 3
#define HIGH_BITS G_GUINT64_CONSTANT (0x8080808080808080)

/* A character and those that attach to it. */
static gboolean
cluster_is_surely_nfc (const gunichar *chars, guint length)
{
  gunichar starter = 0;
  int last_class = 0;

  for (guint i = 0; i < length; i++)
    {
      int class = g_unichar_combining_class (chars[i]);
      gunichar composed;

      /* A mark may belong before one that is folded into the starter. */
      if (class != 0 &&
          (class < last_class || (septet_char_get_traits (starter) & SEPTET_TRAIT_DECOMPOSES)))
        return FALSE;
      if ((septet_char_get_traits (chars[i]) & SEPTET_TRAIT_UNSTABLE) ||
          (i > 0 && g_unichar_compose (starter, chars[i], &composed)))
        return FALSE;

      if (class == 0)
        starter = chars[i];
      last_class = class;
    }
  return TRUE;
}

gboolean
septet_unicode_is_surely_nfc (const gunichar *chars, guint length)
{
  guint before = 0;

  for (guint i = 0; i < length; i++)
    {
      guint traits = septet_char_get_traits (chars[i]);

      /* One mark on a letter with no traits cannot change, which spares most Indic text. */
      if (G_UNLIKELY (traits & (SEPTET_TRAIT_UNSTABLE | SEPTET_TRAIT_ATTACHES)) &&
          (before != 0 || (traits & SEPTET_TRAIT_UNSTABLE)))
        {
          guint start = i;

          while (start > 0 && septet_char_attaches (chars[start]))
            start--;
          while (i + 1 < length && septet_char_attaches (chars[i + 1]))
            i++;
          if (!cluster_is_surely_nfc (chars + start, i + 1 - start))
            return FALSE;
        }
      before = traits;
    }
  return TRUE;
}

/* A counting sort, which is stable and linear. */
static void
sort_by_class (SeptetTracedChar *marks, guint length)
{
  g_autofree SeptetTracedChar *unsorted = g_memdup2 (marks, length * sizeof *marks);
  guint places[N_CLASSES + 1] = { 0 };

  for (guint i = 0; i < length; i++)
    places[g_unichar_combining_class (unsorted[i].c) + 1]++;
  for (guint class = 1; class < N_CLASSES; class ++)
    places[class] += places[class - 1];
  for (guint i = 0; i < length; i++)
    marks[places[g_unichar_combining_class (unsorted[i].c)]++] = unsorted[i];
}

void
septet_unicode_order_marks (SeptetTracedChar *chars, guint length)
{
  for (guint start = 0, end; start < length; start = end + 1)
    {
      gboolean ordered = TRUE;
      int last_class = 0;

      for (end = start; end < length; end++)
        {
          int class = g_unichar_combining_class (chars[end].c);

          if (class == 0)
            break;
          ordered &= class >= last_class;
          last_class = class;
        }
      if (!ordered)
        sort_by_class (chars + start, end - start);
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

/* Returns the size of the sequence at @p, or 0 if it is ill-formed. It looks at up to four bytes.
 */
static inline guint
read_sequence (const guint8 *p, gunichar *c)
{
  /* Without their marks, the bytes that continue a sequence are below 0x40. */
  guint second = p[1] ^ 0x80U;
  guint third, fourth;

  *c = p[0];
  if (*c < 0x80)
    return 1;
  if (*c < 0xE0)
    {
      *c = (*c & 0x1F) << 6 | second;
      return p[0] >= 0xC2 && second < 0x40 ? 2 : 0;
    }

  third = p[2] ^ 0x80U;
  if (*c < 0xF0)
    {
      *c = (*c & 0x0F) << 12 | second << 6 | third;
      return (second | third) < 0x40 && *c >= 0x800 && *c >> 11 != 0xD800 >> 11 ? 3 : 0;
    }

  fourth = p[3] ^ 0x80U;
  *c = (*c & 0x0F) << 18 | second << 12 | third << 6 | fourth;
  return (second | third | fourth) < 0x40 && *c >= 0x10000 && *c <= 0x10FFFF ? 4 : 0;
}

/* Reads the sequences that begin in @size bytes, up to any that is ill-formed. Three more bytes
 * must follow. Returns how many bytes it took, and moves @chars on. */
static gsize
read_sequences (const guint8 *bytes, gsize size, gunichar **chars)
{
  const guint8 *p = bytes;
  gunichar *out = *chars;
  gunichar c;

  for (guint step; p < bytes + size && (step = read_sequence (p, &c)) > 0; p += step)
    *out++ = c;
  *chars = out;
  return (gsize) (p - bytes);
}

/* Copies whole blocks for as long as they are ASCII, and returns how much that was. */
static gsize
widen_ascii (const guint8 *restrict bytes, gsize size, gunichar *restrict chars)
{
  guint64 words[2];
  gsize n = 0;

  for (; n + sizeof words <= size; n += sizeof words)
    {
      memcpy (words, bytes + n, sizeof words);
      if ((words[0] | words[1]) & HIGH_BITS)
        break;
#pragma GCC unroll 1
      for (gsize i = 0; i < sizeof words; i++)
        chars[n + i] = bytes[n + i];
    }
  return n;
}

gboolean
septet_unicode_from_utf8 (
    const char *text, gsize size, gunichar *chars, guint *length, GError **error)
{
  const guint8 *bytes = (const guint8 *) text;
  gsize at = widen_ascii (bytes, size, chars);
  gunichar *end = chars + at;
  guint8 last[2 * MAX_CONTINUATIONS] = { 0 };

  if (size - at > MAX_CONTINUATIONS)
    at += read_sequences (bytes + at, size - at - MAX_CONTINUATIONS, &end);
  if (at < size && size - at <= MAX_CONTINUATIONS)
    at += read_sequences (memcpy (last, bytes + at, size - at), size - at, &end);

  if (at < size)
    return fail_not_utf8 (text, at, (guint) (end - chars), error);
  *length = (guint) (end - chars);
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
      else if (c < 0x10000)
        {
          *p++ = (char) (0xE0 | c >> 12);
          *p++ = (char) (0x80 | (c >> 6 & 0x3F));
          *p++ = (char) (0x80 | (c & 0x3F));
        }
      else
        p += g_unichar_to_utf8 (c, p);
    }
  *p = '\0';
  return (gsize) (p - out);
}
