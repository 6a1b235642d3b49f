/* SPDX-License-Identifier: MIT */

#pragma once

#include "base/septet-octets-private.h"
#include "import/capture/septet-flow-table-private.h"
#include "import/capture/septet-tally-private.h"
#include "pdu/septet-envelope-private.h"

#define SEPTET_SECOND G_GINT64_CONSTANT (1000000000)
#define SEPTET_MEBIBYTE ((gsize) 1024 * 1024)

/* What is known of a packet so far. Each layer adds to it. */
typedef struct
{
  guint number;
  gint64 time; /* nanoseconds since 1970, or SEPTET_NOT_CAPTURED */
  gboolean is_snapped;
  gboolean is_passed_on;
  gboolean has_segment; /* of TCP */
  SeptetFlow flow;
  guint gsmtap_type;             /* or 0 */
  const SeptetEnvelope *tunnels; /* names those that another program took off; or NULL */
} SeptetPacket;

/* Whom a capture is read for. */
typedef struct
{
  SeptetSink *sink;
  GQueue notes; /* of strings */

  /* Asked about a packet that we cannot see into. Returns whether it was read after all. */
  gboolean (*look_into) (gpointer user_data, guint packet, GError **error);
  gpointer user_data;
} SeptetCaptureClient;

/* What the layers share while they read a capture. */
typedef struct
{
  SeptetCaptureClient *client;
  SeptetPacket packet;
  SeptetTally *tally;

  SeptetFlowTable *fragments;
  SeptetFlowTable *streams;
  SeptetFlowTable *channels;
  SeptetFlowTable *recent;
} SeptetDissection;

/* Counts something about the packet that is being read. */
static inline void
septet_dissection_count (SeptetDissection *self, SeptetCount count, guint amount)
{
  septet_tally_add (self->tally, count, self->packet.number, amount);
}

/* For a header that is impossible, or longer than its packet. */
static inline void
septet_dissection_reject (SeptetDissection *self, const char *protocol)
{
  septet_tally_add_protocol (self->tally, protocol);
  septet_dissection_count (self, SEPTET_COUNT_MALFORMED, !self->packet.is_snapped);
}

/* Whether the packet that is being read is within @seconds of @time. Without a clock, it is. */
static inline gboolean
septet_dissection_is_near (const SeptetDissection *self, gint64 time, guint seconds)
{
  return time == SEPTET_NOT_CAPTURED || self->packet.time == SEPTET_NOT_CAPTURED ||
         ABS (self->packet.time - time) <= seconds * SEPTET_SECOND;
}
