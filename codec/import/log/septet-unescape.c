/* SPDX-License-Identifier: MIT */

/* Undoing what loggers and terminals do to a line. */

#include "base/septet-charset-private.h"
#include "import/log/septet-unescape-private.h"

#include <string.h>

#define ESC '\033'

/* No PDU has fewer octets. */
#define MIN_LIST_LENGTH 8

static const char *const returns[] = { "\\r",  "\\015", "\\u000d", "#015", "^M",
                                       "<CR>", "%0D",   "&#13;",   "␍",    NULL };
static const char *const line_feeds[] = { "\\n", "\\012", "\\u000a", "#012", "^J", "<LF>",
                                          "%0A", "&#10;", "<br>",    "␊",    NULL };
static const char *const substitutes[] = { "\\032",    "\\u001a", "#032", "^Z", "<ctrl-z>",
                                           "<ctrl+z>", "<SUB>",   "␚",    NULL };
static const char *const spaces[] = { "\\t", "#011", "%20", "&nbsp;", "(byte)", NULL };
static const char *const quotes[] = { "&quot;", NULL };

/* Between the lines of a list that Python has printed. */
static const char *const separators[] = { "', '", "', b'", NULL };

static const struct
{
  const char *const *spellings;
  char meaning;
} escapes[] = {
  { returns, '\r' }, { line_feeds, '\n' }, { substitutes, SEPTET_CTRL_Z },
  { spaces, ' ' },   { quotes, '"' },
};

static gsize
match_any (const char *const *spellings, const char *text, gsize size)
{
  for (; *spellings != NULL; spellings++)
    if (strlen (*spellings) <= size &&
        g_ascii_strncasecmp (text, *spellings, strlen (*spellings)) == 0)
      return strlen (*spellings);
  return 0;
}

static gsize
match_colour (const char *text, gsize size)
{
  gsize end = 2;

  if (size < 3 || text[0] != ESC || text[1] != '[')
    return 0;

  while (end < size && (g_ascii_isdigit (text[end]) || text[end] == ';'))
    end++;
  return end < size && g_ascii_isalpha (text[end]) ? end + 1 : 0;
}

/* Where every octet is written as %XX, %0A is one of them. */
static gboolean
follows_percent_octet (const GString *out)
{
  return out->len >= 3 && out->str[out->len - 3] == '%';
}

void
septet_unescape_colours (const char *text, gsize size, GString *out)
{
  g_string_truncate (out, 0);

  for (gsize i = 0, length; i < size; i += MAX (length, 1))
    {
      length = match_colour (text + i, size - i);
      if (length == 0)
        g_string_append_c (out, text[i]);
    }
}

static gboolean
ends_with (const GString *text, char c)
{
  return text->len > 0 && text->str[text->len - 1] == c;
}

void
septet_unescape_line (const char *text, gsize size, GString *out)
{
  gsize merged_at = 0; /* where the LF of a CR LF was left out */

  g_string_truncate (out, 0);
  for (gsize i = 0, length; i < size; i += MAX (length, 1))
    {
      char c = text[i];
      gboolean after_break = ends_with (out, '\r') || ends_with (out, '\n');

      if (c == '\0')
        c = ' ';

      length = c == '\'' && after_break ? match_any (separators, text + i, size - i) : 0;
      if (length > 0)
        continue;

      if ((c == '%' && !follows_percent_octet (out)) || strchr ("\\#^<&(\xE2", c) != NULL)
        for (guint j = 0; j < G_N_ELEMENTS (escapes) && length == 0; j++)
          if ((length = match_any (escapes[j].spellings, text + i, size - i)) > 0)
            c = escapes[j].meaning;

      if (c != '\n' || !ends_with (out, '\r') || merged_at == out->len)
        g_string_append_c (out, c);
      else
        merged_at = out->len;
    }
}

/* Reads the escape after a backslash, and returns its length. */
static gsize
read_escape (const char *text, gsize size, guint8 *octet)
{
  static const char letters[] = "abtnvfr";
  const char *letter = text[0] != '\0' ? strchr (letters, text[0]) : NULL;

  if (text[0] == 'x' && size >= 3 && g_ascii_isxdigit (text[1]) && g_ascii_isxdigit (text[2]))
    {
      *octet = (guint8) (g_ascii_xdigit_value (text[1]) << 4 | g_ascii_xdigit_value (text[2]));
      return 3;
    }

  *octet = (guint8) (letter != NULL ? '\a' + (letter - letters) : text[0]);
  return 1;
}

gsize
septet_unescape_literal (const char *text, gsize size, GByteArray *out)
{
  const char *end = text + size;
  const char *escape = g_strstr_len (text, (gssize) size, "\\x");
  const char *p = escape;
  gboolean mixed = FALSE;
  char quote;

  while (p != NULL && p > text && *p != '\'' && *p != '"')
    p--;
  if (p == NULL || p == escape || (*p != '\'' && *p != '"'))
    return 0;

  g_byte_array_set_size (out, 0);
  for (quote = *p++; p < end && *p != quote; p++)
    {
      guint8 octet = (guint8) *p;
      gsize length =
          *p == '\\' && p + 1 < end ? read_escape (p + 1, (gsize) (end - p - 1), &octet) : 0;

      mixed |= length != 3;
      p += length;
      g_byte_array_append (out, &octet, 1);
    }
  return mixed ? MIN ((gsize) (p + 1 - text), size) : 0;
}

/* The number in @n_digits hex digits after @prefix, or -1. */
static int
read_hex_escape (const char *text, gsize size, const char *prefix, guint n_digits)
{
  int value = 0;

  if (size < strlen (prefix) + n_digits || strncmp (text, prefix, strlen (prefix)) != 0)
    return -1;

  for (text += strlen (prefix); n_digits > 0; n_digits--, text++)
    {
      if (!g_ascii_isxdigit (*text))
        return -1;
      value = value << 4 | g_ascii_xdigit_value (*text);
    }
  return value;
}

/* Reads a character as JSON or Python spells it, and returns that spelling's length or 0. */
static gsize
read_unicode_escape (const char *text, gsize size, gunichar *c)
{
  const gsize length = strlen ("\\u0000");
  int unit = read_hex_escape (text, size, "\\u", 4);
  int next = unit >= 0 ? read_hex_escape (text + length, size - length, "\\u", 4) : -1;

  if (septet_is_high_surrogate ((gunichar) unit) && septet_is_low_surrogate ((gunichar) next))
    {
      *c = septet_join_surrogates ((gunichar) unit, (gunichar) next);
      return 2 * length;
    }

  *c = (gunichar) (unit >= 0 ? unit : read_hex_escape (text, size, "\\U00", 6));
  return !g_unichar_validate (*c) ? 0 : unit >= 0 ? length : strlen ("\\U00000000");
}

void
septet_unescape_append_text (const char *text, gsize size, GString *out)
{
  for (gsize i = 0, length; i < size; i += length)
    {
      int octet = read_hex_escape (text + i, size - i, "\\x", 2);
      gunichar c;

      /* In the GSM character set, NUL is “@”. */
      if ((length = read_unicode_escape (text + i, size - i, &c)) > 0)
        g_string_append_unichar (out, c != 0 ? c : '@');
      else if (octet >= 0)
        {
          g_string_append_c (out, (char) (octet != 0 ? octet : '@'));
          length = strlen ("\\x00");
        }
      else
        {
          length =
              text[i] == '\\' && i + 1 < size && strchr ("\"'/\\", text[i + 1]) != NULL ? 2 : 1;
          g_string_append_c (out, text[i + length - 1]);
        }
    }
}

/* Reads a number from -128 to 255 and the comma or the space after it. Returns their length, or 0.
 */
static gsize
read_decimal (const char *text, gsize size, guint8 *octet)
{
  gsize at = 0, start;
  gboolean negative;
  guint value = 0;

  while (at < size && text[at] == ' ')
    at++;
  negative = at < size && text[at] == '-';
  for (start = at += (gsize) negative; at < size && at < start + 3 && g_ascii_isdigit (text[at]);
       at++)
    value = 10 * value + (guint) (text[at] - '0');
  if (at == start || value > (negative ? 128U : 255U))
    return 0;

  *octet = (guint8) (negative ? 256 - value : value);
  if (at + 1 < size && text[at] == ' ' && g_ascii_isdigit (text[at + 1]))
    return at + 1;

  while (at < size && text[at] == ' ')
    at++;
  return at < size && text[at] != '\0' && strchr (",]}", text[at]) != NULL ? at + 1 : 0;
}

gsize
septet_unescape_decimals (const char *text, gsize size, GByteArray *out)
{
  for (gsize at = 0, length; at < size;)
    {
      guint8 octet;

      if (text[at] != '[' && text[at] != '{')
        {
          at++;
          continue;
        }

      g_byte_array_set_size (out, 0);
      for (at++; (length = read_decimal (text + at, size - at, &octet)) > 0;)
        {
          g_byte_array_append (out, &octet, 1);
          at += length;
          if (text[at - 1] != ',' && text[at - 1] != ' ' && out->len >= MIN_LIST_LENGTH)
            return at;
        }
    }
  return 0;
}
