/* SPDX-License-Identifier: MIT */

/* What octets look like when they are no SMS. */

#include "base/septet-octets-private.h"
#include "import/guess/septet-guess-private.h"
#include "import/guess/septet-likeness-private.h"
#include "import/guess/septet-resemblance-private.h"

/* 3GPP2 C.S0015 clause 3.4: a message type, then parameters, each with its id and its length. */
#define CDMA_LAST_TYPE 2
#define CDMA_BEARER_DATA 8

#define IPV4_HEADER_SIZE 20
#define IPV6_HEADER_SIZE 40
#define MAX_PADDING 6

static gboolean
is_cdma (const guint8 *octets, guint length)
{
  gboolean has_bearer_data = FALSE;
  guint at = 1;

  if (length < 5 || octets[0] > CDMA_LAST_TYPE)
    return FALSE;

  /* A point-to-point message starts with its teleservice, which tells it even when it is cut. */
  if (memcmp (octets, "\x00\x00\x02\x10", 4) == 0 && octets[4] <= 0x12)
    return TRUE;

  for (guint n = 0; at + 2 <= length && octets[at] <= CDMA_BEARER_DATA && octets[at + 1] > 0; n++)
    {
      has_bearer_data |= octets[at] == CDMA_BEARER_DATA && n > 0;
      at += 2U + octets[at + 1];
    }
  return has_bearer_data && at == length;
}

/* Whether an IP header starts here whose length is that of the rest, but for a frame's padding. */
static gboolean
is_ip (const guint8 *octets, guint length)
{
  guint claimed = 0;

  if (length >= IPV4_HEADER_SIZE && octets[0] == 0x45)
    claimed = septet_get_16 (octets + 2);
  else if (length >= IPV6_HEADER_SIZE && octets[0] >> 4 == 6)
    claimed = IPV6_HEADER_SIZE + septet_get_16 (octets + 4);
  return claimed >= IPV4_HEADER_SIZE && claimed <= length && length - claimed <= MAX_PADDING;
}

static gboolean
is_packet (const guint8 *octets, guint length)
{
  /* No header, and those of Ethernet, Linux's cooked capture, a VLAN, and cooked version 2. */
  static const guint starts[] = { 0, 14, 16, 18, 20 };

  for (guint i = 0; i < G_N_ELEMENTS (starts) && starts[i] < length; i++)
    if (is_ip (octets + starts[i], length - starts[i]))
      return TRUE;
  return FALSE;
}

static int
weigh_as (const SeptetDecoderOptions *options,
          const guint8 *octets,
          guint length,
          SeptetPduType type,
          SeptetCodePage code_page)
{
  SeptetHint hint = SEPTET_HINT_NONE;
  g_autoptr (SeptetPdu) pdu = NULL;

  hint.type = type;
  hint.code_page = code_page;
  pdu = septet_guess_pdu (options, octets, MIN (length, SEPTET_USSD_SIZE), &hint);
  return septet_evidence_weigh (pdu);
}

static gboolean
reads_as (const SeptetDecoderOptions *options,
          const guint8 *octets,
          guint length,
          SeptetPduType type)
{
  SeptetHint hint = SEPTET_HINT_NONE;
  g_autoptr (SeptetPdu) pdu = NULL;

  hint.type = type;
  pdu = septet_guess_pdu (options, octets, length, &hint);
  return septet_judge_is_flawless (pdu);
}

static gboolean
is_swapped_utf16 (const guint8 *octets, guint length, int least)
{
  guint8 swapped[SEPTET_USER_DATA_SIZE];
  guint size = MIN (length, sizeof swapped);

  for (guint i = 0; i + 1 < size; i += 2)
    {
      swapped[i] = octets[i + 1];
      swapped[i + 1] = octets[i];
    }
  return size % 2 == 0 && septet_likeness_of_utf16 (swapped, size) >= least;
}

const char *
septet_resemblance_find (const SeptetDecoderOptions *options,
                         const guint8 *octets,
                         guint length,
                         gboolean meant)
{
  int least = meant ? (int) MIN (length, 12) : SEPTET_EVIDENCE_LIKELY;
  int as_septets = weigh_as (options, octets, length, SEPTET_PDU_SEPTETS, SEPTET_CODE_PAGE_NONE);
  int as_octets = weigh_as (options, octets, length, SEPTET_PDU_SMPP, SEPTET_CODE_PAGE_UTF8);

  if (is_cdma (octets, length))
    return _ ("They are a CDMA PDU (3GPP2 C.S0015), which Septet does not read");
  if (as_septets >= least && as_septets > as_octets)
    return _ ("They look like packed 7-bit text with no PDU around it: try --as septets");
  if (!meant)
    return NULL;

  if (is_packet (octets, length))
    return _ ("They are a network packet: make a capture of it with text2pcap");
  if (as_octets >= least)
    return _ ("They look like text of one character an octet: try --as smpp");
  if (is_swapped_utf16 (octets, length, 2 * least))
    return _ ("They look like little-endian UTF-16: put FFFE before them, and try --as ucs2");
  if (septet_likeness_of_utf16 (octets, length) > 0)
    return _ ("They could be UTF-16 text: try --as ucs2");
  if (length == SEPTET_PAGE_SIZE)
    return _ ("They have the size of a broadcast page: try --as cbs");
  if (reads_as (options, octets, length, SEPTET_PDU_SUBMIT_REPORT))
    return _ ("They could be a report: try --as submit-report");
  if (reads_as (options, octets, length, SEPTET_PDU_DELIVER_REPORT))
    return _ ("They could be a report: try --as deliver-report");
  if (reads_as (options, octets, length, SEPTET_PDU_COMMAND))
    return _ ("They could be a command: try --as command");
  return NULL;
}

const char *
septet_resemblance_get_default (void)
{
  return _ (
      "They resemble nothing that Septet reads. --as deliver or --as submit reads them anyway");
}
