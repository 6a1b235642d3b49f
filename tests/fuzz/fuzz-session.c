/* SPDX-License-Identifier: MIT */

/* The fuzz targets for what a modem, an SMSC and the virtual modem's client say. */

#include "fuzz-area.h"

#include <septet.h>
#include <string.h>

/* In the input, this byte stands for the deadline passing. */
#define SILENCE 0xF5
#define MAX_SUBMISSIONS 3
#define ALL_USES                                                                                   \
  (SEPTET_SESSION_SEND | SEPTET_SESSION_REPORTS | SEPTET_SESSION_LIST | SEPTET_SESSION_LISTEN)

static const guint8 submit[] = { 0x00, 0x21, 0x00, 0x01, 0x81, 0xF1, 0x00, 0x00, 0x01, 0x61 };
static const guint8 ussd[] = { 0xAA, 0x18, 0x0C, 0x36, 0x02 };

typedef struct
{
  SeptetSession *session;
  gboolean is_modem;
  GBytes *pdu;
  guint n_submitted;
  guint n_outcomes;
  guint n_pdus_written;
  guint n_closes;
} Trial;

/* The input's last octet says how many of those before it are also a PDU. */
static GBytes *
get_last_pdu (GBytes *input)
{
  gsize end = MAX (g_bytes_get_size (input), 1) - 1;
  gsize length = MIN ((guint8) fuzz_get_text (input)[end], end);

  return g_bytes_new_from_bytes (input, end - length, length);
}

static void
submit_next (Trial *self)
{
  if (self->n_submitted == MAX_SUBMISSIONS)
    return;

  if (++self->n_submitted == MAX_SUBMISSIONS)
    septet_session_submit_ussd (self->session, ussd, sizeof ussd, 15);
  else if (self->n_submitted == 1)
    septet_session_submit (self->session, submit, sizeof submit);
  else
    septet_session_submit (self->session, (const guint8 *) fuzz_get_text (self->pdu),
                           g_bytes_get_size (self->pdu));
}

/* Nothing that a modem says can get a command of its choosing written. */
static void
check_command (Trial *self, const char *line)
{
  static GRegex *known;

  if (known == NULL)
    known = g_regex_new ("^(<ESC>|AT|ATE0|[0-9A-F]+|AT\\+C[A-Z]{3}(=?\\??|=[0-9,]+|=\"[A-Za-z]+\"|"
                         "=1,\"[0-9A-F*#]+\",15))$",
                         0, 0, NULL);
  g_assert_true (g_regex_match (known, line, 0, NULL));
  self->n_pdus_written += line[0] == '0';
  g_assert_cmpuint (self->n_pdus_written, <=, self->n_submitted);
}

static void
handle (Trial *self, SeptetEvent *event)
{
  SeptetEventKind kind = septet_event_get_kind (event);
  const char *text = septet_event_get_text (event);
  gboolean is_outcome = kind >= SEPTET_EVENT_SENT && kind <= SEPTET_EVENT_UNSENT;

  g_assert_true (text == NULL || (g_utf8_validate (text, -1, NULL) && !strpbrk (text, "\r\n\033")));
  self->n_closes += kind == SEPTET_EVENT_CLOSED;
  self->n_outcomes += is_outcome;

  if (kind == SEPTET_EVENT_READY || is_outcome)
    submit_next (self);
  if (kind == SEPTET_EVENT_WROTE && self->is_modem)
    check_command (self, text);
  septet_session_acknowledge (self->session, event, TRUE);
  septet_session_delete (self->session, event);
}

static void
drain (Trial *self)
{
  GBytes *output;

  for (SeptetEvent *event; (event = septet_session_pop_event (self->session)) != NULL;
       septet_event_unref (event))
    handle (self, event);
  if ((output = septet_session_take_output (self->session)) != NULL)
    g_bytes_unref (output);
  septet_session_get_deadline (self->session, 0);
}

/* Every submission has one outcome, and the session closes once. */
static void
converse (SeptetSession *session, gboolean is_modem, GBytes *input)
{
  g_autoptr (GBytes) pdu = get_last_pdu (input);
  Trial trial = { session, is_modem, pdu };
  const guint8 *bytes = (const guint8 *) fuzz_get_text (input);
  gsize size = g_bytes_get_size (input);

  septet_session_start (session);
  for (gsize i = 0; i < size; i++)
    {
      drain (&trial);
      if (bytes[i] == SILENCE)
        septet_session_expire (session);
      else
        septet_session_feed (session, bytes + i, 1);
    }

  drain (&trial);
  septet_session_close (session);
  septet_session_hang_up (session, "The input has ended");
  drain (&trial);
  g_assert_cmpuint (trial.n_outcomes, ==, trial.n_submitted);
  g_assert_cmpuint (trial.n_closes, ==, 1);
  septet_session_unref (session);
}

static void
fuzz_modem (const char *name, GBytes *input)
{
  converse (septet_session_new_modem (ALL_USES), TRUE, input);
}

static void
fuzz_smsc (const char *name, GBytes *input)
{
  static const char *const sources[] = { NULL, "", "+447700900123", "Septet" };
  SeptetSessionFlags flags = ALL_USES | (g_bytes_get_size (input) % 2 ? SEPTET_SESSION_PACKED : 0);

  converse (septet_session_new_smpp (flags, "user", "secret", FUZZ_CHOOSE (input, sources), NULL),
            FALSE, input);
}

/* Whatever a client has said, the next one can wake the modem. */
static void
fuzz_virtual_modem (const char *name, GBytes *input)
{
  static const char wake[] = "\033ATE0\r";
  g_autoptr (SeptetVirtualModem) modem = septet_virtual_modem_new (TRUE);
  g_autoptr (GBytes) pdu = get_last_pdu (input);
  const guint8 *octets = (const guint8 *) fuzz_get_text (pdu);
  g_autoptr (GBytes) answer = NULL;

  septet_virtual_modem_deliver (modem, octets, g_bytes_get_size (pdu), NULL);
  septet_virtual_modem_feed (modem, (const guint8 *) fuzz_get_text (input),
                             g_bytes_get_size (input));
  septet_virtual_modem_broadcast (modem, octets, g_bytes_get_size (pdu));
  for (SeptetEvent *sent; (sent = septet_virtual_modem_pop_sent (modem)) != NULL;
       septet_event_unref (sent))
    g_assert_nonnull (septet_event_get_octets (sent));
  septet_virtual_modem_feed (modem, (const guint8 *) wake, strlen (wake));
  g_bytes_unref (septet_virtual_modem_take_output (modem));

  septet_virtual_modem_feed (modem, (const guint8 *) "AT\r", 3);
  answer = septet_virtual_modem_take_output (modem);
  g_assert_cmpmem (g_bytes_get_data (answer, NULL), g_bytes_get_size (answer), "\r\nOK\r\n", 6);
}

FUZZ_AREA (session,
           { "modem", fuzz_modem },
           { "smsc", fuzz_smsc },
           { "virtual-modem", fuzz_virtual_modem });
