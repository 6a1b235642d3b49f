/* SPDX-License-Identifier: MIT */

/* Fuzz targets for lists of messages: their charsets, rows and recipients. */

#include "common/septet-sheet-header.h"
#include "common/septet-text-file.h"
#include "fuzz-area.h"

#include <septet.h>

static void
read_rows (const char *text, gsize size)
{
  g_autoptr (SeptetEncoder) encoder = septet_encoder_new (NULL);
  g_auto (SeptetRow) row = { 0 };
  SeptetSheet sheet;
  guint last_line = 0;
  guint column = 0;

  septet_looks_like_sheet (text, size);
  if (!septet_sheet_open (&sheet, text, size, "to", &row))
    return;

  septet_header_find (&row, "to", &column, NULL);
  while (septet_sheet_read_row (&sheet, &row, NULL))
    {
      const GString *cell = septet_row_get_cell (&row, column);

      g_assert_cmpuint (row.line, >, last_line);
      last_line = row.line;
      septet_encoder_set (encoder, "to", cell->str, NULL);
      septet_encoder_set (encoder, "from", cell->str, NULL);
      septet_encoder_set (encoder, "time", cell->str, NULL);
      septet_encoder_set (encoder, "udh", cell->str, NULL);
    }
}

static void
fuzz_sheet (const char *name, GBytes *input)
{
  static const char *const charsets[] = { NULL,         NULL,        NULL,       NULL,      "1255",
                                          "ISO-8859-1", "Shift_JIS", "UTF-16LE", "nonesuch" };
  g_autofree char *warning = NULL;
  g_autoptr (GBytes) text =
      septet_text_file_decode (input, FUZZ_CHOOSE (input, charsets), &warning, NULL);
  g_auto (SeptetCharsetGuess) guess = { 0 };

  if (text == NULL)
    return;

  septet_text_file_check (text, &guess, NULL);
  g_assert_true (guess.sample == NULL || g_utf8_validate (guess.sample, -1, NULL));
  read_rows (fuzz_get_text (text), g_bytes_get_size (text));
}

FUZZ_AREA (lists, { "sheet", fuzz_sheet });
