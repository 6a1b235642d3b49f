/* SPDX-License-Identifier: MIT */

#pragma once

#include <pango/pango.h>

G_BEGIN_DECLS

#define SEPTET_FONT_NASTALIQ "Noto Nastaliq Urdu"
#define SEPTET_FONT_NASKH "Noto Naskh Arabic"

typedef enum
{
  SEPTET_TYPEFACE_SANS,
  SEPTET_TYPEFACE_SERIF,
  SEPTET_TYPEFACE_MONOSPACE,
  SEPTET_TYPEFACE_NASKH, /* sans, with Arabic script in Naskh */
} SeptetTypeface;

/* Which fonts set which script, and what is installed. */
typedef struct _SeptetFonts SeptetFonts;

SeptetFonts *septet_fonts_new (PangoContext *context);
void septet_fonts_free (SeptetFonts *self);

gboolean septet_fonts_is_arabic (gunichar c);

/* Whether @c is an Arabic letter that the Nasta'liq font, though installed, lacks. */
gboolean septet_fonts_needs_naskh (SeptetFonts *self, gunichar c);

/* The family that is meant for the script of @c; empty if there is no special one. */
char *septet_fonts_get_family (gunichar c, SeptetTypeface typeface);

/* That family, then the ones to fall back on, with commas between. */
char *septet_fonts_list_families (gunichar c, SeptetTypeface typeface);

gboolean septet_fonts_has_family (SeptetFonts *self, const char *family);

/* The Debian package that has a glyph for @c, which no installed font has. */
const char *septet_fonts_get_package (SeptetFonts *self, gunichar c);

G_END_DECLS
