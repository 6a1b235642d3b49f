/* SPDX-License-Identifier: MIT */

#pragma once

#include <glib.h>

/* What normalization can do to a character. See gen-traits.py. */
enum
{
  SEPTET_TRAIT_ATTACHES = 1 << 0,   /* it may compose or change places with what precedes it */
  SEPTET_TRAIT_DECOMPOSES = 1 << 1, /* it has a canonical decomposition */
  SEPTET_TRAIT_UNSTABLE = 1 << 2,   /* it never occurs in NFC */
  SEPTET_TRAIT_COMPOSES = 1 << 3,   /* it begins the decomposition of another */
  SEPTET_TRAIT_ALL = 15,
};

G_GNUC_INTERNAL extern const guint8 septet_traits[0x20000];

static inline guint
septet_char_get_traits (gunichar c)
{
  return G_LIKELY (c < G_N_ELEMENTS (septet_traits)) ? septet_traits[c] : SEPTET_TRAIT_ALL;
}

static inline gboolean
septet_char_attaches (gunichar c)
{
  return (septet_char_get_traits (c) & SEPTET_TRAIT_ATTACHES) != 0;
}

/* A code point, and the index of the one it came from. */
typedef struct
{
  gunichar c;
  guint origin;
} SeptetTracedChar;

/* TRUE only for text in NFC; FALSE when it takes normalizing to know. */
gboolean septet_unicode_is_surely_nfc (const gunichar *chars, guint length);

/* Appends the NFC of chars[start, end) to an array of SeptetTracedChar. Unlike
 * g_utf8_normalize() it passes NUL, and takes linear time over any run of combining marks. */
void septet_unicode_append_nfc (GArray *out, const gunichar *chars, guint start, guint end);

/* Puts runs of combining marks in canonical order. */
void septet_unicode_order_marks (SeptetTracedChar *chars, guint length);

/* Decodes UTF-8 that may hold NUL. @chars needs room for @size code points. */
gboolean septet_unicode_from_utf8 (
    const char *text, gsize size, gunichar *chars, guint *length, GError **error);

/* At least the size of the UTF-8, without its NUL. */
gsize septet_unicode_bound_utf8 (const gunichar *chars, guint length);

/* @out needs room for that, and a NUL. Returns the size without the NUL. */
gsize septet_unicode_to_utf8 (const gunichar *chars, guint length, char *out);
