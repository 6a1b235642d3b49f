/* SPDX-License-Identifier: MIT */

#pragma once

#include "text/septet-problem.h"
#include "text/septet-style.h"

G_BEGIN_DECLS

/**
 * SeptetMessage:
 *
 * What was read from one PDU, or from the parts of a concatenated message. It never changes.
 */
typedef struct _SeptetMessage SeptetMessage;

/**
 * SeptetNumber:
 * @SEPTET_NUMBER_PID: TP-PID
 * @SEPTET_NUMBER_DCS: the data coding scheme
 * @SEPTET_NUMBER_CLASS: the message class that the DCS gives
 * @SEPTET_NUMBER_REFERENCE: TP-MR
 * @SEPTET_NUMBER_STATUS: TP-ST of a status report
 * @SEPTET_NUMBER_FAILURE_CAUSE: TP-FCS of a report
 * @SEPTET_NUMBER_VALIDITY: a relative validity period, in seconds
 * @SEPTET_NUMBER_DESTINATION_PORT: the destination port
 * @SEPTET_NUMBER_SOURCE_PORT: the source port
 * @SEPTET_NUMBER_CONCAT_REFERENCE: the reference that the parts share
 * @SEPTET_NUMBER_SERIAL: the serial number of a broadcast
 * @SEPTET_NUMBER_MESSAGE_ID: the message identifier of a broadcast
 * @SEPTET_NUMBER_STATUS_REPORT: TP-SRR or TP-SRI, 0 or 1
 *
 * The numbers that a message may have.
 */
typedef enum
{
  SEPTET_NUMBER_PID,
  SEPTET_NUMBER_DCS,
  SEPTET_NUMBER_CLASS,
  SEPTET_NUMBER_REFERENCE,
  SEPTET_NUMBER_STATUS,
  SEPTET_NUMBER_FAILURE_CAUSE,
  SEPTET_NUMBER_VALIDITY,
  SEPTET_NUMBER_DESTINATION_PORT,
  SEPTET_NUMBER_SOURCE_PORT,
  SEPTET_NUMBER_CONCAT_REFERENCE,
  SEPTET_NUMBER_SERIAL,
  SEPTET_NUMBER_MESSAGE_ID,
  SEPTET_NUMBER_STATUS_REPORT,
} SeptetNumber;

/**
 * SeptetPart:
 * @octets: (array length=length): the PDU as it was found
 * @length: its size
 * @smsc_length: the size of the SMSC prefix, or 0 if there is none
 * @index: its place in the message, from 1
 * @line: its line in a log or its packet in a capture, from 1; 0 if unknown
 * @type_assumed: the type was worked out from the octets
 * @smsc_assumed: likewise whether there is an SMSC prefix
 * @first_bit: where the text or data starts, after any header and fill bits
 * @units: how many septets, 16-bit units or octets it has
 * @unit_bits: 7, 16 or 8; 0 if there is no user data
 */
typedef struct
{
  const guint8 *octets;
  guint length;
  guint smsc_length;
  guint index;
  guint line;
  gboolean type_assumed;
  gboolean smsc_assumed;
  guint first_bit;
  guint units;
  guint unit_bits;
} SeptetPart;

/**
 * SeptetField:
 * @id: a stable name, such as `tp-dcs`
 * @label: the name for people
 * @clause: where the standard defines it
 * @value: its value in words
 * @number: its bits as a number, or -1 if it is not one
 * @depth: 0 at the top of the tree; a field's children follow it, one deeper
 * @span: its bits
 * @severity: the worst of its problems
 * @problem: (nullable): its problems, one a line
 */
typedef struct
{
  const char *id;
  const char *label;
  const char *clause;
  char *value;
  int number;
  guint depth;
  SeptetSpan span;
  SeptetSeverity severity;
  char *problem;
} SeptetField;

#define SEPTET_TYPE_MESSAGE (septet_message_get_type ())

SEPTET_API GType septet_message_get_type (void);
SEPTET_API SeptetMessage *septet_message_ref (SeptetMessage *self);
SEPTET_API void septet_message_unref (SeptetMessage *self);
SEPTET_API const char *septet_message_get_kind (SeptetMessage *self);
SEPTET_API const char *septet_message_get_address (SeptetMessage *self);
SEPTET_API const char *septet_message_get_smsc (SeptetMessage *self);
SEPTET_API const char *septet_message_get_time (SeptetMessage *self);
SEPTET_API const char *septet_message_get_language (SeptetMessage *self);
SEPTET_API int septet_message_get_number (SeptetMessage *self, SeptetNumber which);
SEPTET_API const char *septet_message_get_alphabet (SeptetMessage *self);
SEPTET_API gboolean septet_message_is_draft (SeptetMessage *self);
SEPTET_API const char *septet_message_get_text (SeptetMessage *self, gsize *size);
SEPTET_API const SeptetStyleRun *septet_message_get_styles (SeptetMessage *self, guint *length);
SEPTET_API GBytes *septet_message_get_data (SeptetMessage *self);
SEPTET_API const SeptetProblem *septet_message_get_problems (SeptetMessage *self, guint *length);
SEPTET_API SeptetSeverity septet_message_get_severity (SeptetMessage *self);
SEPTET_API guint septet_message_get_total (SeptetMessage *self);
SEPTET_API const guint8 *septet_message_get_missing (SeptetMessage *self, guint *length);
SEPTET_API guint septet_message_get_n_parts (SeptetMessage *self);
SEPTET_API const SeptetPart *septet_message_get_part (SeptetMessage *self, guint part);
SEPTET_API GArray *septet_message_list_fields (SeptetMessage *self, guint part);
SEPTET_API GArray *septet_message_list_spans (SeptetMessage *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SeptetMessage, septet_message_unref)

G_END_DECLS
