/* SPDX-License-Identifier: MIT */

/* The fuzz target for layout, painting, slides and replays. */

#include "fuzz-area.h"
#include "model/present/septet-replay-scene.h"
#include "render/export/septet-export.h"
#include "report/septet-layout-json.h"
#include "report/slide/septet-slide.h"
#include "test-json.h"

static void
present (SeptetShaper *shaper, const char *text, guint seed)
{
  static const SeptetPalette palette = { { 0, 0, 0, 1 }, { 1, 1, 1, 1 }, { 0, 0, 1, 1 } };
  const SeptetPoint size = { 1 + seed % 701, 1 + seed % 499 };
  SeptetCatalog *catalog = septet_catalog_get_builtin ();
  g_autoptr (SeptetMessage) message = septet_views_send (catalog, NULL, text, -1, NULL);
  g_autoptr (SeptetSlide) slide = NULL;
  g_autoptr (SeptetReplay) replay = NULL;
  g_autoptr (SeptetReplayScene) scene = NULL;
  cairo_surface_t *surface;
  cairo_t *cr;

  if (message == NULL)
    return;

  slide = septet_slide_new (shaper, catalog, message, FALSE);
  septet_slide_fit (slide, size, 1);
  replay = septet_replay_new (message);
  scene = septet_replay_scene_new (shaper, replay, FALSE, size, 1);
  septet_replay_scene_set_step (scene, seed % (septet_replay_get_n_units (replay) + 1));

  surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 1, 1);
  cr = cairo_create (surface);
  septet_slide_paint (slide, cr, septet_slide_get_n_pages (slide) - 1, &palette);
  septet_replay_scene_paint (scene, cr, &palette);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

static void
fuzz_render (const char *name, GBytes *input)
{
  static const SeptetLayoutOptions options[] = {
    { 0 }, { 1 }, { 120 }, { 120, SEPTET_BIDI_UNICODE }, { 360, .naskh = TRUE }
  };
  static SeptetShaper *shaper;
  g_autofree char *valid =
      g_utf8_make_valid (fuzz_get_text (input), (gssize) g_bytes_get_size (input));
  g_autoptr (GArray) styles = NULL;
  g_autoptr (GBytes) text = septet_text_resolve (valid, -1, &styles, NULL);
  SeptetStyledText styled = septet_styled_text_wrap (text, styles);
  g_autoptr (SeptetLayout) layout = NULL;
  g_autoptr (GString) json = g_string_new (NULL);

  if (shaper == NULL)
    shaper = septet_shaper_new ();

  layout = septet_layout_new (shaper, &styled, &FUZZ_CHOOSE (input, options));
  for (guint i = 0, start, end; i < layout->length; i = end)
    {
      septet_layout_get_cluster (layout, i, &start, &end);
      g_assert_true (start <= i && i < end && end <= layout->length);
    }

  g_assert_cmpint (septet_bidi_find_difference (layout->chars, layout->length), <,
                   (int) layout->length);
  septet_layout_append_json (json, layout);
  json_node_unref (test_json_parse_lines (json->str));

  /* Painting is slow beside the rest. */
  if (g_bytes_hash (input) % 8 == 0)
    g_bytes_unref (septet_export (layout, SEPTET_IMAGE_PNG, 1, NULL));
  else if (g_bytes_hash (input) % 16 == 1)
    g_bytes_unref (septet_export (layout, SEPTET_IMAGE_PDF, 1, NULL));
  else if (g_bytes_hash (input) % 16 == 2)
    present (shaper, valid, g_bytes_hash (input) / 16);
}

FUZZ_AREA (render, { "render", fuzz_render });
