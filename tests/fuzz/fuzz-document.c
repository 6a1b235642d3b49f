/* SPDX-License-Identifier: MIT */

/* The fuzz target for saved messages. */

#include "fuzz-area.h"
#include "model/compose/septet-document-file.h"

/* Text is also opened in a charset that the user names. */
static void
open_as_text (GBytes *input)
{
  g_auto (SeptetCharsetGuess) guess = { 0 };
  g_autofree char *warning = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (SeptetDocument) document =
      septet_document_open_text (input, "windows-1255", &guess, &warning, &error);

  g_assert_true ((document == NULL) == (error != NULL));
}

/* Whatever opens must come back the same from being saved. */
static void
fuzz_document (const char *name, GBytes *input)
{
  g_autoptr (SeptetDocument) document = septet_document_parse (input, name, NULL);
  g_autoptr (SeptetDocument) reopened = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) file = NULL;
  g_autofree char *saved = NULL;
  g_autofree char *saved_again = NULL;

  if (!septet_document_is_one (input))
    open_as_text (input);
  if (document == NULL)
    return;

  saved = septet_document_serialize (document, TRUE);
  file = g_bytes_new_static (saved, strlen (saved));
  reopened = septet_document_parse (file, name, &error);
  g_assert_no_error (error);
  saved_again = septet_document_serialize (reopened, TRUE);
  g_assert_cmpstr (saved_again, ==, saved);

  /* The fuzzer may not choose a file to read. */
  if (septet_document_get_option (document, "data-file") == NULL)
    g_object_unref (septet_document_open ("/fuzz.septet", file, NULL));
}

FUZZ_AREA (document, { "document", fuzz_document });
