/* SPDX-License-Identifier: MIT */

/* Fuzz targets for text to send, and for the mapping files that it is sent by. */

#include "fuzz-area.h"
#include "report/plan/septet-advice.h"
#include "report/plan/septet-comparison.h"
#include "report/plan/septet-plan-output.h"
#include "test-message.h"

static void
encode (SeptetCatalog *catalog, const char *option, const char *value, GBytes *text)
{
  g_autoptr (SeptetEncoder) encoder = septet_encoder_new (catalog);
  g_autoptr (SeptetPlan) plan = NULL;
  g_autoptr (SeptetDecoder) decoder = NULL;
  g_autoptr (SeptetMessage) message = NULL;

  g_assert_true (septet_encoder_set (encoder, option, value, NULL));
  if (!g_str_equal (option, "as"))
    septet_encoder_set (encoder, "to", "1234", NULL);

  plan =
      septet_encoder_encode (encoder, fuzz_get_text (text), (gssize) g_bytes_get_size (text), NULL);
  if (plan == NULL)
    return;

  septet_comparison_free (septet_comparison_new (plan));
  g_array_unref (septet_advice_list (plan, fuzz_get_text (text), g_bytes_get_size (text)));
  decoder = septet_make_receiver (plan, encoder, catalog, NULL);
  g_assert_nonnull (decoder);
  message = septet_receive_plan (plan, decoder);
  g_assert_cmpint (septet_message_get_severity (message), <, SEPTET_SEVERITY_ERROR);
  test_check_message (message);
}

/* A style that was read can be written, and is then read the same. */
static void
check_style (const SeptetStyle *style)
{
  g_autofree char *sequence = septet_style_format_change (&(SeptetStyle){ 0 }, style, FALSE);
  g_autofree char *text = g_strconcat (sequence, "a", NULL);
  g_autoptr (GArray) runs = NULL;

  g_bytes_unref (septet_text_resolve (text, -1, &runs, NULL));
  g_assert_cmpuint (runs->len, ==, 1);
  g_assert_cmpmem (&g_array_index (runs, SeptetStyleRun, 0).style, sizeof *style, style,
                   sizeof *style);
}

/* Control sequences are parsed both in text to send and in what is received. */
static void
fuzz_controls (const char *name, GBytes *input)
{
  static const struct
  {
    const char *name;
    const char *value;
  } options[] = { { "alphabet", "auto" },
                  { "alphabet", "urdu" },
                  { "alphabet", "european" },
                  { "alphabet", "tamil" },
                  { "mix", "true" },
                  { "exact", "true" },
                  { "profile", "published" },
                  { "as", "cbs" },
                  { "as", "ussd" },
                  { "profile", "basic" },
                  { "revision", "2026-08-01" },
                  { "whole-clusters", "true" },
                  { "udh", "01028003" } };
  g_autoptr (GArray) styles = NULL;

  g_bytes_unref (septet_text_resolve (fuzz_get_text (input), (gssize) g_bytes_get_size (input),
                                      &styles, NULL));
  for (guint i = 0; styles != NULL && i < styles->len; i++)
    check_style (&g_array_index (styles, SeptetStyleRun, i).style);
  encode (NULL, FUZZ_CHOOSE (input, options).name, FUZZ_CHOOSE (input, options).value, input);
}

static void
fuzz_mapping (const char *name, GBytes *input)
{
  const SeptetAlphabet *alphabet;
  g_auto (GStrv) notes = NULL;
  g_autoptr (SeptetCatalog) catalog = septet_catalog_load_mapping (
      septet_catalog_get_builtin (), name, input, -1, &alphabet, &notes, NULL);
  g_autoptr (GString) cells = g_string_new (NULL);
  g_autoptr (GBytes) text = NULL;

  if (catalog == NULL)
    return;

  for (guint i = 0; i < 3 * 128; i++)
    {
      guint length;
      const gunichar *chars = septet_alphabet_get_cell (alphabet, i / 128, i % 128, &length);

      for (guint k = 0; k < length; k++)
        g_string_append_unichar (cells, chars[k]);
    }

  g_free (septet_alphabet_to_mapping (alphabet));
  text = g_bytes_new_static (cells->str, cells->len);
  encode (catalog, "alphabet", septet_alphabet_get_name (alphabet), text);
  encode (catalog, "alphabet", "auto", text);
}

FUZZ_AREA (writing, { "controls", fuzz_controls }, { "mapping", fuzz_mapping });
