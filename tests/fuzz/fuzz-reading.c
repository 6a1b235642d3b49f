/* SPDX-License-Identifier: MIT */

/* Fuzz targets for PDUs, bare user data, logs and captures. */

#include "fuzz-area.h"
#include "test-message.h"

#define PIECE_SIZE 513

static void
check (SeptetMessage *message)
{
  test_check_message (message);
  g_bytes_unref (septet_capture_make_packets (message, NULL));
}

static void
decode (const char *options, GBytes *input)
{
  g_autoptr (SeptetDecoder) decoder = test_decoder_new (options);
  g_autoptr (SeptetMessage) message =
      septet_decoder_decode (decoder, g_bytes_get_data (input, NULL), g_bytes_get_size (input));

  check (message);
}

static void
fuzz_pdu (const char *name, GBytes *input)
{
  static const char *const others[] = { "smsc=yes",           "smsc=no", "smsc=auto",
                                        "no-draft",           "as=auto", "no-csi no-pages",
                                        "revision=2026-08-01" };
  g_autofree char *options = g_strdup_printf ("as=%s %s", name, FUZZ_CHOOSE (input, others));

  decode (options, input);
}

static void
fuzz_payload (const char *name, GBytes *input)
{
  static const char *const options[] = { "as=ussd",
                                         "as=ussd dcs=0x10",
                                         "as=ussd dcs=0x11",
                                         "as=ussd dcs=0x91",
                                         "as=septets",
                                         "as=septets alphabet=urdu",
                                         "as=ucs2",
                                         "as=smpp",
                                         "as=smpp dcs=0x08",
                                         "as=smpp alphabet=european",
                                         "as=smpp data-coding=1",
                                         "as=smpp data-coding=3",
                                         "as=smpp data-coding=5",
                                         "as=smpp data-coding=6",
                                         "as=smpp data-coding=7",
                                         "as=smpp data-coding=0xF5",
                                         "as=smpp alphabet=bengali",
                                         "as=smpp dcs=4 revision=2026-08-01" };

  decode (FUZZ_CHOOSE (input, options), input);
}

/* Repeats a short input, so that every input is fed in several pieces. */
static GBytes *
lengthen (GBytes *input)
{
  GByteArray *longer = g_byte_array_new ();
  gsize size;
  const guint8 *bytes = g_bytes_get_data (input, &size);

  while (size > 0 && longer->len <= 2 * PIECE_SIZE)
    g_byte_array_append (longer, bytes, (guint) size);
  return g_byte_array_free_to_bytes (longer);
}

/* How the input is cut into pieces must not matter, once its start has told its encoding. */
static void
compare_pieces (const char *options, GBytes *input)
{
  g_autoptr (GBytes) longer = lengthen (input);
  g_autofree char *whole = test_read (options, longer, G_MAXSIZE);
  g_autofree char *pieces = test_read (options, longer, PIECE_SIZE);

  g_assert_cmpstr (pieces, ==, whole);
}

static void
fuzz_reader (const char *name, GBytes *input)
{
  static const char *const options[] = { NULL,        NULL,        NULL,       "smsc=no",
                                         "as=cbs",    "as=smpp",   "cscs=hex", NULL,
                                         "cscs=ucs2", "cscs=text", NULL };

  g_free (test_read (FUZZ_CHOOSE (input, options), input, G_MAXSIZE));
  if (fuzz_is_thorough (input))
    compare_pieces (FUZZ_CHOOSE (input, options), input);
}

/* As an argument and as a file, with nothing said of what they are. */
static void
fuzz_octets (const char *name, GBytes *input)
{
  decode (NULL, input);
  g_free (test_read (NULL, input, G_MAXSIZE));
}

/* The input is PDUs, each after an octet that gives its length. A length of 0 is time passing. */
static void
fuzz_parts (const char *name, GBytes *input)
{
  static const char *const options[] = { NULL, NULL, "revision=2026-08-01", "no-reassemble" };
  g_autoptr (SeptetDecoder) decoder = test_decoder_new (FUZZ_CHOOSE (input, options));
  g_autoptr (SeptetReader) reader = septet_reader_new (decoder);
  g_autoptr (GPtrArray) incomplete = NULL;
  gsize size;
  const guint8 *octets = g_bytes_get_data (input, &size);

  for (gsize at = 0; at < size; at += 1U + octets[at])
    if (octets[at] == 0)
      septet_reader_give_up_incomplete (reader);
    else
      septet_reader_add_pdu (reader, octets + at + 1, MIN (octets[at], size - at - 1));

  incomplete = septet_reader_list_incomplete (reader);
  for (guint i = 0; i < incomplete->len; i++)
    g_assert_cmpuint (septet_message_get_n_parts (incomplete->pdata[i]), <,
                      septet_message_get_total (incomplete->pdata[i]));

  /* Half of the readers are freed while parts still wait. */
  if (size % 2 == 0)
    septet_reader_finish (reader);
  for (SeptetMessage *message; (message = septet_reader_pop_message (reader)) != NULL;
       septet_message_unref (message))
    check (message);
}

FUZZ_AREA (reading,
           { "parts", fuzz_parts },
           { "submit", fuzz_pdu },
           { "deliver", fuzz_pdu },
           { "status-report", fuzz_pdu },
           { "command", fuzz_pdu },
           { "submit-report", fuzz_pdu },
           { "deliver-report", fuzz_pdu },
           { "cbs", fuzz_pdu },
           { "cbs-umts", fuzz_pdu },
           { "cb-data", fuzz_pdu },
           { "etws", fuzz_pdu },
           { "octets", fuzz_octets },
           { "text-mode", fuzz_reader },
           { "dump", fuzz_reader },
           { "base64", fuzz_reader },
           { "payload", fuzz_payload },
           { "log", fuzz_reader },
           { "capture", fuzz_reader });
