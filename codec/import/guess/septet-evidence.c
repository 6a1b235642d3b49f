/* SPDX-License-Identifier: MIT */

/* How surely some octets are what a reading takes them for, and not noise. */

#include "import/guess/septet-evidence-private.h"
#include "import/guess/septet-judge-private.h"
#include "import/guess/septet-likeness-private.h"
#include "pdu/decode/septet-masks-private.h"

/* A zero counts for less than its eight, as programs are full of them. */
#define BITS_OF_ZERO 5
#define BITS_OF_LENGTH 4
#define BITS_OF_TIME 16
#define BITS_OF_ENDING 8
#define BITS_OF_CARRIER 6
#define BITS_OF_SMPP 45
#define BITS_OF_HEADER 16
#define BITS_OF_ETWS 13
#define BITS_OF_PENALTY 3

static int
weigh_number (const char *number)
{
  int tenths = 0;

  for (const char *digit = number; *digit != '\0'; digit++)
    if (*digit != '+')
      tenths += *digit == '0'                                            ? 3
                : g_ascii_isdigit (*digit) || *digit == SEPTET_MASK_CHAR ? 7
                                                                         : -30;
  return MAX (tenths / 10, -BITS_OF_LENGTH);
}

static int
weigh_address (const SeptetAddress *address)
{
  gboolean is_name = SEPTET_SAME_TYPE_OF_NUMBER (address->type, SEPTET_TOA_ALPHANUMERIC);
  int bits = BITS_OF_LENGTH;

  if (!address->has_type || address->n_digits == 0 || address->n_digits > SEPTET_MAX_ADDRESS_DIGITS)
    return 0;

  if (address->type == SEPTET_TOA_INTERNATIONAL && address->n_digits >= 7 &&
      address->n_digits <= 15)
    bits += 11;
  else if (septet_judge_is_usual_address (address->type))
    bits += 6;
  else if ((address->type & 0x8E) == SEPTET_TOA_EXTENSION)
    bits += 3;

  if (is_name)
    for (const char *c = address->text; *c != '\0'; c++)
      bits += g_ascii_isalnum (*c) || *c == ' ' ? 1 : -1;
  else if (address->whole)
    bits += weigh_number (address->text) +
            (address->n_digits % 2 != 0 && !address->has_odd_filler ? 3 : 0);
  else if (septet_judge_is_usual_address (address->type))
    bits += address->n_digits_present * 2 / 3;
  return bits;
}

static int
weigh_tpdu (const SeptetPdu *pdu)
{
  int dcs = pdu->numbers[SEPTET_NUMBER_DCS];
  int of_address = weigh_address (&pdu->address);
  int bits = weigh_address (&pdu->smsc) + of_address;

  bits += pdu->smsc.whole && !pdu->smsc.has_type ? BITS_OF_ZERO : 0;
  bits += pdu->time.text[0] != '\0' ? BITS_OF_TIME : 0;
  bits += pdu->second_time.text[0] != '\0' ? BITS_OF_TIME : 0;
  bits += septet_pdu_is_whole (pdu) ? BITS_OF_ENDING : 0;

  /* After an empty address, these are only more of the same zeros. */
  if (of_address > 2 * BITS_OF_LENGTH)
    bits += (pdu->numbers[SEPTET_NUMBER_PID] == 0 ? BITS_OF_ZERO : 0) +
            (dcs == 0x00 || dcs == 0x04 || dcs == 0x08 ? BITS_OF_ZERO : 0);
  return bits;
}

static int
weigh_text (const SeptetPdu *pdu)
{
  int bits = pdu->header_size > 0 && !pdu->header_broken ? BITS_OF_HEADER : 0;

  if (septet_body_is_text (&pdu->body))
    bits += septet_likeness_of_body (&pdu->body);
  return MAX (bits, 0) + (int) (pdu->n_filler_units * pdu->body.unit_bits);
}

static int
weigh_broadcast (const SeptetPdu *pdu)
{
  int id = pdu->numbers[SEPTET_NUMBER_MESSAGE_ID];

  if (pdu->framing.type != SEPTET_PDU_ETWS)
    return weigh_text (pdu) +
           (pdu->holds_all_pages && septet_pdu_is_whole (pdu) ? 2 * BITS_OF_ENDING : 0);
  if (id < SEPTET_FIRST_ETWS_ID || id > SEPTET_LAST_ETWS_ID)
    return 0;

  /* Its type takes few of its values, and its last seven bits are zeros. */
  return BITS_OF_ETWS + (pdu->part.length == SEPTET_ETWS_SIZE ? BITS_OF_ENDING : 0) +
         (pdu->part.length >= 6 && pdu->octets[4] < 10 && (pdu->octets[5] & 0x7F) == 0 ? 10 : 0);
}

/* Its header is mostly zeros, so one that is damaged must show more. */
static int
weigh_smpp (const SeptetPdu *pdu)
{
  const SeptetEnvelope *envelope = pdu->framing.envelope;

  if (septet_pdu_is_whole (pdu))
    return BITS_OF_SMPP;
  return BITS_OF_HEADER + weigh_text (pdu) +
         (envelope->source != NULL ? MAX (weigh_number (envelope->source), 0) : 0) +
         (envelope->destination != NULL ? 2 * weigh_number (envelope->destination) : 0);
}

int
septet_evidence_weigh (const SeptetPdu *pdu)
{
  const SeptetEnvelope *envelope = pdu->framing.envelope;
  int bits = -BITS_OF_PENALTY * septet_judge (pdu).penalty;

  if (pdu->framing.is_string)
    return weigh_text (pdu);
  if (septet_pdu_has_carrier (pdu, "smpp"))
    return weigh_smpp (pdu);

  if (pdu->framing.is_signalling && septet_pdu_has_carrier (pdu, "sim"))
    return SEPTET_EVIDENCE_SURE;

  if (envelope != NULL)
    bits += BITS_OF_CARRIER * (int) envelope->n_carriers +
            (envelope->smsc != NULL && envelope->smsc[0] == '+'
                 ? 2 * BITS_OF_LENGTH + weigh_number (envelope->smsc)
                 : 0);
  if (septet_pdu_type_is_tpdu (pdu->framing.type))
    return bits + weigh_tpdu (pdu);
  return bits +
         (septet_pdu_type_is_bare (pdu->framing.type) ? weigh_text (pdu) : weigh_broadcast (pdu));
}
