/* SPDX-License-Identifier: MIT */

#pragma once

#include "pdu/septet-message.h"

G_BEGIN_DECLS

SEPTET_API GBytes *septet_capture_make_header (void);
SEPTET_API GBytes *septet_capture_make_packets (SeptetMessage *message, GError **error);

G_END_DECLS
