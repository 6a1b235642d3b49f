/* SPDX-License-Identifier: MIT */

/* Fuzz targets for what user data holds. */

#include "fuzz-area.h"
#include "test-content-check.h"

static void
fuzz_content (const char *name, GBytes *input)
{
  /* What goes before the input, so that it reaches the parser. */
  static const char *const headers[][2] = {
    { "push", TEST_UDH_PUSH },
    { "mms", TEST_UDH_PUSH "01 06 01 BE" },
    { "si", TEST_UDH_PUSH "01 06 01 AE" },
    { "sl", TEST_UDH_PUSH "01 06 01 B0" },
    { "vcard", TEST_UDH_VCARD },
    { "vcard", "06 05 04 23F5 23F5" },
    { "sim-command", TEST_UDH_SIM_COMMAND },
    { "sim-response", TEST_UDH_SIM_RESPONSE },
  };

  for (guint i = 0; i < G_N_ELEMENTS (headers); i++)
    if (g_str_equal (name, headers[i][0]))
      septet_message_unref (test_decode_content (headers[i][1], input));
}

/* The input is also tried as what to write: a link, a line feed and a text. */
static void
fuzz_si (const char *name, GBytes *input)
{
  g_autofree char *text = g_strndup (fuzz_get_text (input), g_bytes_get_size (input));
  g_auto (GStrv) lines = g_strsplit (text, "\n", 2);
  g_autoptr (GBytes) push =
      lines[0] != NULL ? septet_content_make_si (lines[0], lines[1], NULL) : NULL;
  g_autoptr (SeptetMessage) message =
      push != NULL ? test_decode_content (TEST_UDH_PUSH, push) : NULL;

  if (message != NULL)
    {
      g_autoptr (SeptetContent) content = septet_message_read_content (message);

      g_assert_cmpstr (septet_content_get_string (content, "url"), ==, lines[0]);
    }
  fuzz_content (name, input);
}

static void
fuzz_formatting (const char *name, GBytes *input)
{
  static const char *const options[] = { "as=smpp udhi=yes dcs=0", "as=smpp udhi=yes dcs=8" };
  g_autoptr (SeptetDecoder) decoder = test_decoder_new (FUZZ_CHOOSE (input, options));
  g_autoptr (SeptetMessage) message =
      septet_decoder_decode (decoder, g_bytes_get_data (input, NULL), g_bytes_get_size (input));

  test_check_message (message);
}

FUZZ_AREA (content,
           { "push", fuzz_content },
           { "mms", fuzz_content },
           { "si", fuzz_si },
           { "sl", fuzz_content },
           { "vcard", fuzz_content },
           { "sim-command", fuzz_content },
           { "sim-response", fuzz_content },
           { "formatting", fuzz_formatting });
