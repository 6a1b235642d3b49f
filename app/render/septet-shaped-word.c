/* SPDX-License-Identifier: MIT */

/* Shaping one word. Pango chooses fonts and HarfBuzz shapes, but in the direction that we give, so
 * Pango's own bidi has no say. */

#include "render/septet-bidi.h"
#include "render/septet-shaper-private.h"

#include <hb.h>

#define MAX_SORTS (SEPTET_MAX_WORD_LENGTH + 2)
#define SUPERSCRIPT_SCALE 0.8
#define SUPERSCRIPT_RISE 0.35

#define FONT_WEIGHT(sort) ((sort) >> 24 & 3)
#define FONT_SIZE(sort) ((sort) >> 26 & 3)
#define FONT_TYPEFACE(sort) ((SeptetTypeface) ((sort) >> 28 & 3))
#define FONT_SLANTED 0x40000000U
#define FONT_SUPERSCRIPT 0x80000000U

typedef struct
{
  PangoContext *context;
  SeptetFonts *fonts;
  SeptetShapedWord *word;
  const SeptetSort *sorts; /* without the context */
  guint length;

  /* What is shaped has the context, and no LRM or RLM, so that those move no letter. */
  GString *text;
  int byte_of[MAX_SORTS + 1];
  guint8 offset_of[4 * MAX_SORTS + 1];

  gunichar lacking; /* a letter that puts the whole word in Naskh */
  gunichar sample;  /* whose script chose the font of the last piece */
} Job;

SeptetSort
septet_shaper_get_font_bits (const SeptetStyle *style, gboolean naskh)
{
  static const SeptetTypeface typefaces[] = { SEPTET_TYPEFACE_SANS, SEPTET_TYPEFACE_SERIF,
                                              SEPTET_TYPEFACE_SANS, SEPTET_TYPEFACE_MONOSPACE };
  const guint8 *values = style->values;
  guint typeface = naskh ? SEPTET_TYPEFACE_NASKH : typefaces[values[SEPTET_STYLE_TYPEFACE] & 3];

  return (values[SEPTET_STYLE_WEIGHT] & 3U) << 24 | (values[SEPTET_STYLE_SIZE] & 3U) << 26 |
         typeface << 28 | (values[SEPTET_STYLE_SLANT] != 0 ? FONT_SLANTED : 0) |
         (values[SEPTET_STYLE_SUPERSCRIPT] != 0 ? FONT_SUPERSCRIPT : 0);
}

static gunichar
get_char (const Job *self, guint offset)
{
  return self->sorts[offset] & SEPTET_SORT_CHAR;
}

static gunichar
get_drawn_char (gunichar c)
{
  if (c == '\t')
    return ' ';
  if (c < 0x20 || c == 0x7F)
    return c == 0x7F ? 0x2421 : 0x2400 + c; /* Control Pictures */
  return c >= 0x80 && c < 0xA0 ? 0xFFFD : c;
}

static void
build_text (Job *self, const SeptetSort *sorts, guint length)
{
  guint first = sorts[0] & SEPTET_SORT_CONTEXT ? 1 : 0;

  self->sorts = sorts + first;
  self->length =
      length - first - (length > first + 1 && (sorts[length - 1] & SEPTET_SORT_CONTEXT) ? 1 : 0);

  for (guint i = 0; i < length; i++)
    {
      gunichar c = sorts[i] & SEPTET_SORT_CHAR;

      if (i >= first)
        {
          self->byte_of[i - first] = (int) self->text->len;
          self->offset_of[self->text->len] = (guint8) (i - first);
        }
      if (!septet_bidi_is_mark (c))
        g_string_append_unichar (self->text, get_drawn_char (c));
      if (self->lacking == 0 && septet_fonts_needs_naskh (self->fonts, c))
        self->lacking = c;
    }

  self->byte_of[length - first] = (int) self->text->len;
  self->offset_of[self->text->len] = (guint8) (length - first);
}

static SeptetTypeface
get_typeface (const Job *self, SeptetSort sort)
{
  return self->lacking != 0 && septet_fonts_is_arabic (self->sample) ? SEPTET_TYPEFACE_NASKH
                                                                     : FONT_TYPEFACE (sort);
}

static void
choose_sample (Job *self, guint start, guint end)
{
  /* Spaces keep the font of their word. */
  if (start > 0 && septet_is_word_space (get_char (self, start)))
    return;

  self->sample = 0;
  for (guint i = start; i < end && !septet_fonts_is_arabic (self->sample); i++)
    {
      gunichar c = get_char (self, i);
      GUnicodeScript script = g_unichar_get_script (c);

      if (septet_fonts_is_arabic (c) || (self->sample == 0 && script > G_UNICODE_SCRIPT_INHERITED &&
                                         script != G_UNICODE_SCRIPT_LATIN))
        self->sample = c;
    }
}

static double
get_size (SeptetSort sort)
{
  static const double scales[] = { 1, 0.8, 1.2, 1.4 };

  return SEPTET_FONT_SIZE * scales[FONT_SIZE (sort)];
}

static PangoAttrList *
make_attributes (const Job *self, SeptetSort sort)
{
  static const PangoWeight weights[] = { PANGO_WEIGHT_NORMAL, PANGO_WEIGHT_BOLD, PANGO_WEIGHT_LIGHT,
                                         PANGO_WEIGHT_NORMAL };
  g_autoptr (PangoFontDescription) font = pango_font_description_new ();
  g_autofree char *families = septet_fonts_list_families (self->sample, get_typeface (self, sort));
  PangoAttrList *attributes = pango_attr_list_new ();

  pango_font_description_set_family (font, families);
  pango_font_description_set_weight (font, weights[FONT_WEIGHT (sort)]);
  pango_font_description_set_style (font,
                                    sort & FONT_SLANTED ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
  pango_font_description_set_absolute_size (
      font, get_size (sort) * (sort & FONT_SUPERSCRIPT ? SUPERSCRIPT_SCALE : 1) * PANGO_SCALE);
  pango_attr_list_insert (attributes, pango_attr_font_desc_new (font));

  /* HarfBuzz swaps the pairs of BidiMirroring.txt. The draft allows no other mirroring. */
  pango_attr_list_insert (attributes, pango_attr_font_features_new ("rtlm=0"));
  if (septet_fonts_is_arabic (self->sample))
    pango_attr_list_insert (attributes,
                            pango_attr_language_new (pango_language_from_string ("ur")));
  return attributes;
}

static void
index_glyphs (Job *self, SeptetShapedRun *run, const PangoItem *item)
{
  gboolean rtl = item->analysis.level % 2 != 0;
  guint8 end = (guint8) run->end;
  guint8 start = end;

  run->n_glyphs = (guint) run->string->num_glyphs;
  run->glyphs = g_new (SeptetGlyph, run->n_glyphs);

  for (guint i = 0; i < run->n_glyphs; i++)
    {
      const PangoGlyphInfo *info = &run->string->glyphs[i];
      SeptetGlyph *glyph = &run->glyphs[i];

      *glyph =
          (SeptetGlyph){ self->offset_of[item->offset + run->string->log_clusters[i]], 0,
                         (float) run->width, (float) pango_units_to_double (info->geometry.width) };
      run->width += glyph->advance;
      self->word->advances[glyph->start] += glyph->advance;

      if (info->glyph != PANGO_GLYPH_EMPTY &&
          (info->glyph == 0 || (info->glyph & PANGO_GLYPH_UNKNOWN_FLAG)) && run->n_missing++ == 0)
        {
          run->notice = SEPTET_NOTICE_NO_GLYPH;
          run->notice_char = info->glyph != 0 ? info->glyph & ~PANGO_GLYPH_UNKNOWN_FLAG
                                              : get_char (self, glyph->start);
        }
    }

  /* A cluster ends where the next one in logical order starts. */
  for (guint i = 0; i < run->n_glyphs; i++)
    {
      SeptetGlyph *glyph = &run->glyphs[rtl ? i : run->n_glyphs - 1 - i];

      end = glyph->start != start ? start : end;
      start = glyph->start;
      glyph->end = end;
    }
}

static void
measure (SeptetShapedRun *run, SeptetSort sort)
{
  PangoRectangle ink, logical;

  pango_glyph_string_extents (run->string, run->font, &ink, &logical);
  run->rise = sort & FONT_SUPERSCRIPT ? get_size (sort) * SUPERSCRIPT_RISE : 0;
  run->ascent = pango_units_to_double (MAX (-ink.y, -logical.y)) + run->rise;
  run->descent =
      pango_units_to_double (MAX (ink.y + ink.height, logical.y + logical.height)) - run->rise;
  run->ink_left = pango_units_to_double (ink.x);
  run->ink_right = pango_units_to_double (ink.x + ink.width);

  if (FONT_WEIGHT (sort) == 2 && run->font != NULL)
    {
      g_autoptr (PangoFontDescription) found = pango_font_describe (run->font);

      run->faint = pango_font_description_get_weight (found) > PANGO_WEIGHT_SEMILIGHT;
    }
}

static void
check_font (const Job *self, SeptetShapedRun *run, SeptetSort sort)
{
  g_autofree char *family = septet_fonts_get_family (self->sample, get_typeface (self, sort));

  if (run->notice != SEPTET_NOTICE_NONE || run->is_space)
    return;

  if (family[0] != '\0' && get_typeface (self, sort) != SEPTET_TYPEFACE_SERIF &&
      !septet_fonts_has_family (self->fonts, family))
    {
      run->notice = SEPTET_NOTICE_NO_FONT;
      run->notice_char = self->sample;
    }
  else if (get_typeface (self, sort) != FONT_TYPEFACE (sort))
    {
      run->notice = SEPTET_NOTICE_NASKH;
      run->notice_char = self->lacking;
    }
}

/* A piece has one level and one style of font, and is all spaces or has none. */
static void
shape_piece (Job *self, guint start, guint end, gboolean is_space)
{
  SeptetSort sort = self->sorts[start];
  gboolean rtl = (sort & SEPTET_SORT_RTL) != 0;
  SeptetShapedRun blank = { .start = start, .end = end, .is_space = is_space };
  g_autoptr (PangoAttrList) attributes = NULL;
  GList *items;

  if (self->byte_of[start] == self->byte_of[end])
    {
      g_array_append_val (self->word->runs, blank);
      return;
    }

  if (!is_space || start == 0)
    choose_sample (self, start, end);
  attributes = make_attributes (self, sort);
  items = pango_itemize_with_base_dir (
      self->context, rtl ? PANGO_DIRECTION_RTL : PANGO_DIRECTION_LTR, self->text->str,
      self->byte_of[start], self->byte_of[end] - self->byte_of[start], attributes, NULL);

  for (GList *link = items; link != NULL; link = link->next)
    {
      PangoItem *item = link->data;
      SeptetShapedRun run = blank;

      run.end = link->next != NULL ? self->offset_of[item->offset + item->length] : end;
      run.font = item->analysis.font != NULL ? g_object_ref (item->analysis.font) : NULL;
      run.string = pango_glyph_string_new ();
      item->analysis.level = rtl ? 1 : 0;
      pango_shape_with_flags (self->text->str + item->offset, item->length, self->text->str,
                              (int) self->text->len, &item->analysis, run.string, PANGO_SHAPE_NONE);

      index_glyphs (self, &run, item);
      measure (&run, sort);
      check_font (self, &run, sort);
      g_array_append_val (self->word->runs, run);

      self->word->full_width += run.width;
      self->word->width += is_space ? 0 : run.width;
      blank.start = run.end;
    }
  g_list_free_full (items, (GDestroyNotify) pango_item_free);
}

static void
find_breaks (Job *self)
{
  PangoLogAttr attributes[MAX_SORTS + 1];
  int first = self->byte_of[0];
  guint index = 0;

  pango_get_log_attrs (self->text->str + first, self->byte_of[self->length] - first, -1,
                       pango_context_get_language (self->context), attributes,
                       G_N_ELEMENTS (attributes));

  for (guint i = 0; i < self->length; i++)
    if (!septet_bidi_is_mark (get_char (self, i)))
      {
        const PangoLogAttr *attribute = &attributes[index++];

        self->word->breaks[i] =
            (attribute->is_line_break ? SEPTET_BREAK_ALLOWED : 0) |
            (attribute->is_cursor_position && self->word->advances[i] > 0 ? SEPTET_BREAK_POSSIBLE
                                                                          : 0);
      }
}

static void
clear_run (gpointer data)
{
  SeptetShapedRun *run = data;

  g_clear_object (&run->font);
  g_clear_pointer (&run->string, pango_glyph_string_free);
  g_free (run->glyphs);
}

SeptetShapedWord *
septet_shaped_word_new (PangoContext *context,
                        SeptetFonts *fonts,
                        const SeptetSort *sorts,
                        guint length)
{
  g_autoptr (GString) text = g_string_new (NULL);
  SeptetShapedWord *word = g_rc_box_new0 (SeptetShapedWord);
  Job job = { .context = context, .fonts = fonts, .word = word, .text = text };
  guint spaces = 0;

  word->runs = g_array_new (FALSE, FALSE, sizeof (SeptetShapedRun));
  g_array_set_clear_func (word->runs, clear_run);
  word->advances = g_new0 (float, length + 1);
  word->breaks = g_new0 (guint8, length + 1);
  build_text (&job, sorts, length);

  while (spaces < job.length && !septet_is_word_space (get_char (&job, spaces)))
    spaces++;

  for (guint start = 0, end; start < job.length; start = end)
    {
      for (end = start + 1; end < job.length && end != spaces; end++)
        if ((job.sorts[end] & SEPTET_SORT_NEW_LEVEL) ||
            ((job.sorts[end] ^ job.sorts[start]) & SEPTET_SORT_FONT))
          break;
      shape_piece (&job, start, end, start >= spaces);
    }

  find_breaks (&job);
  return word;
}

static void
clear_word (gpointer data)
{
  SeptetShapedWord *self = data;

  g_array_unref (self->runs);
  g_free (self->advances);
  g_free (self->breaks);
}

void
septet_shaped_word_unref (SeptetShapedWord *self)
{
  g_rc_box_release_full (self, clear_word);
}

char *
septet_shaped_run_get_glyph_name (const SeptetShapedRun *self, guint index)
{
  PangoGlyph glyph = self->string->glyphs[index].glyph;
  char name[64];

  if (glyph == PANGO_GLYPH_EMPTY)
    return g_strdup (".null");
  if (self->font == NULL || (glyph & PANGO_GLYPH_UNKNOWN_FLAG))
    return g_strdup (".notdef");

  hb_font_glyph_to_string (pango_font_get_hb_font (self->font), glyph, name, sizeof name);
  return g_utf8_make_valid (name, -1);
}

char *
septet_shaped_run_get_family (const SeptetShapedRun *self)
{
  g_autoptr (PangoFontDescription) description =
      self->font != NULL ? pango_font_describe (self->font) : NULL;

  return g_strdup (description != NULL ? pango_font_description_get_family (description) : "");
}
