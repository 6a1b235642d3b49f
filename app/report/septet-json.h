/* SPDX-License-Identifier: MIT */

#pragma once

#include <septet.h>
#include <string.h>

G_BEGIN_DECLS

/* A streaming writer of JSON. It puts in the commas; a NULL key is for an item of an array.
 * It is inline because a long log spends much of its time here. */
typedef struct
{
  GString *out;
  gboolean needs_comma;
} SeptetJson;

static inline char *
septet_json_extend (SeptetJson *self, gsize size)
{
  GString *out = self->out;

  if (G_UNLIKELY (out->len + size >= out->allocated_len))
    g_string_set_size (out, out->len + size);
  else
    {
      out->len += size;
      out->str[out->len] = '\0';
    }
  return out->str + out->len - size;
}

static inline void
septet_json_put (SeptetJson *self, const char *text, gsize size)
{
  memcpy (septet_json_extend (self, size), text, size);
}

/* Keys are our own ASCII, and are not escaped. */
static inline void
septet_json_key (SeptetJson *self, const char *key)
{
  if (self->needs_comma)
    septet_json_put (self, ",", 1);
  self->needs_comma = TRUE;

  if (key != NULL)
    {
      gsize size = strlen (key);
      char *p = septet_json_extend (self, size + 3);

      memcpy (p + 1, key, size + 1);
      p[0] = p[size + 1] = '"';
      p[size + 2] = ':';
    }
}

/* @bracket is one of { [ to open, and one of } ] to close. */
static inline void
septet_json_open (SeptetJson *self, const char *key, char bracket)
{
  septet_json_key (self, key);
  septet_json_put (self, &bracket, 1);
  self->needs_comma = FALSE;
}

static inline void
septet_json_close (SeptetJson *self, char bracket)
{
  septet_json_put (self, &bracket, 1);
  self->needs_comma = TRUE;
}

/* Closes the outermost object, and ends its line. */
static inline void
septet_json_end (SeptetJson *self)
{
  septet_json_put (self, "}\n", 2);
  self->needs_comma = FALSE;
}

static inline void
septet_json_boolean (SeptetJson *self, const char *key, gboolean value)
{
  septet_json_key (self, key);
  septet_json_put (self, value ? "true" : "false", value ? 4 : 5);
}

/* These two write a value alone. */
void septet_json_put_text (SeptetJson *self, const char *text, gsize size);
void septet_json_put_count (SeptetJson *self, gint64 value);

/* UTF-8 in which NUL is a character. Controls and invisible characters are escaped, so that the
 * JSON is safe in a terminal. NULL gives null. */
static inline void
septet_json_text (SeptetJson *self, const char *key, const char *text, gsize size)
{
  septet_json_key (self, key);
  septet_json_put_text (self, text, size);
}

static inline void
septet_json_string (SeptetJson *self, const char *key, const char *text)
{
  septet_json_text (self, key, text, text != NULL ? strlen (text) : 0);
}

/* A negative number gives null. */
static inline void
septet_json_count (SeptetJson *self, const char *key, gint64 value)
{
  septet_json_key (self, key);
  septet_json_put_count (self, value);
}

void septet_json_char (SeptetJson *self, const char *key, gunichar c);
void septet_json_hex (SeptetJson *self, const char *key, const guint8 *octets, gsize length);

/* To a hundredth. */
void septet_json_pixels (SeptetJson *self, const char *key, double value);

void septet_json_styles (SeptetJson *json, const SeptetStyleRun *styles, guint n_styles);

G_END_DECLS
