/* SPDX-License-Identifier: MIT */

#pragma once

#include <glib.h>

G_BEGIN_DECLS

#define SEPTET_LRM 0x200E
#define SEPTET_RLM 0x200F

typedef enum
{
  SEPTET_BIDI_SMS,     /* UAX #9 with the draft's changes */
  SEPTET_BIDI_UNICODE, /* UAX #9 as it stands */
} SeptetBidi;

static inline gboolean
septet_bidi_is_mark (gunichar c)
{
  return c == SEPTET_LRM || c == SEPTET_RLM;
}

/* An embedding, override or isolate, which SMS bidi shows as U+FFFD. */
static inline gboolean
septet_bidi_is_ranged_control (gunichar c)
{
  return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
}

/* The length of the paragraph at @chars, with the character that ends it. */
guint septet_bidi_measure_paragraph (const gunichar *chars, guint available);

/* Resolves one paragraph, and returns its own level. */
guint8 septet_bidi_resolve (const gunichar *chars, guint length, SeptetBidi bidi, guint8 *levels);

/* 'L' or 'R' for a character that is strong in SMS bidi, and 0 for any other. */
char septet_bidi_get_strength (gunichar c);

/* Rule L2: sorts @items, each with its level in @levels, from left to right. Both are changed. */
void septet_bidi_reorder (guint *items, guint8 *levels, guint length);

/* The offset of the first character that the two algorithms put in different places, or -1. */
int septet_bidi_find_difference (const gunichar *chars, guint length);

G_END_DECLS
