/* SPDX-License-Identifier: MIT */

/* Writing JSON strings and numbers. */

#include "report/septet-json.h"
#include "report/septet-escape.h"

#include <math.h>

/* The bytes that need escaping, or begin a character that may. */
static const guint8 suspects[256] = {
  [0 ... 0x1F] = TRUE, ['"'] = TRUE,  ['\\'] = TRUE, [0x7F] = TRUE,
  [0xC2] = TRUE,       [0xE2] = TRUE, [0xEF] = TRUE
};

static const char *
find_suspect (const char *text, const char *end)
{
  const guint8 *p = (const guint8 *) text;

  while (end - (const char *) p >= 4 &&
         !(suspects[p[0]] | suspects[p[1]] | suspects[p[2]] | suspects[p[3]]))
    p += 4;
  while ((const char *) p < end && !suspects[*p])
    p++;
  return (const char *) p;
}

static gboolean
is_invisible (gunichar c)
{
  return c < 0xA0 || (c >= 0x200B && c <= 0x200F) || (c >= 0x2028 && c <= 0x202E) ||
         (c >= 0x2060 && c <= 0x2069) || c == 0xFEFF;
}

static void
put_escaped (SeptetJson *self, const char *text, const char *end)
{
  while (text < end)
    {
      const char *plain = text;
      gunichar c;

      text = find_suspect (text, end);
      septet_json_put (self, plain, (gsize) (text - plain));
      if (text == end)
        return;

      c = g_utf8_get_char (text);
      if (c == '"' || c == '\\' || c == '\n')
        septet_json_put (self, (const char[]){ '\\', (char) (c == '\n' ? 'n' : c) }, 2);
      else if (is_invisible (c))
        g_string_append_printf (self->out, "\\u%04x", c);
      else
        g_string_append_unichar (self->out, c);
      text = g_utf8_next_char (text);
    }
}

void
septet_json_put_text (SeptetJson *self, const char *text, gsize size)
{
  if (text == NULL)
    {
      septet_json_put (self, "null", 4);
      return;
    }

  septet_json_put (self, "\"", 1);
  put_escaped (self, text, text + size);
  septet_json_put (self, "\"", 1);
}

void
septet_json_char (SeptetJson *self, const char *key, gunichar c)
{
  char utf8[6];

  septet_json_text (self, key, utf8, (gsize) g_unichar_to_utf8 (c, utf8));
}

void
septet_json_hex (SeptetJson *self, const char *key, const guint8 *octets, gsize length)
{
  septet_json_key (self, key);
  septet_json_put (self, "\"", 1);
  septet_append_hex (self->out, octets, length);
  septet_json_put (self, "\"", 1);
}

void
septet_json_put_count (SeptetJson *self, gint64 value)
{
  gsize size = 1;
  char *digits;

  if (value < 0)
    {
      septet_json_put (self, "null", 4);
      return;
    }

  for (gint64 rest = value; rest >= 10; rest /= 10)
    size++;
  for (digits = septet_json_extend (self, size); size > 0; value /= 10)
    digits[--size] = (char) ('0' + value % 10);
}

void
septet_json_pixels (SeptetJson *self, const char *key, double value)
{
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  septet_json_key (self, key);
  g_string_append (self->out,
                   g_ascii_formatd (number, sizeof number, "%.12g", round (value * 100) / 100));
}

void
septet_json_styles (SeptetJson *json, const SeptetStyleRun *styles, guint n_styles)
{
  septet_json_open (json, "styles", '[');
  for (guint i = 0; i < n_styles; i++)
    {
      septet_json_open (json, NULL, '{');
      septet_json_count (json, "start", styles[i].start);
      septet_json_count (json, "end", styles[i].end);
      for (SeptetStyleProperty property = 0; property < SEPTET_N_STYLE_PROPERTIES; property++)
        if (styles[i].style.values[property] != 0)
          septet_json_string (
              json, septet_style_get_property_name (property),
              septet_style_get_value_name (property, styles[i].style.values[property]));
      septet_json_close (json, '}');
    }
  septet_json_close (json, ']');
}
