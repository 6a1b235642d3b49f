/* SPDX-License-Identifier: MIT */

#pragma once

#include <glib.h>

/* The values of bits 3 and 2 in the general coding group. */
typedef enum
{
  SEPTET_CODING_7BIT,
  SEPTET_CODING_DATA,
  SEPTET_CODING_UCS2,
} SeptetCoding;

#define SEPTET_DCS_HAS_CLASS 0x10
#define SEPTET_CBS_DCS_UNSPECIFIED 0x0F
#define SEPTET_CBS_DCS_GENERAL 0x40
#define SEPTET_CBS_DCS_HEADER 0x90

/* What a data coding scheme says. */
typedef struct
{
  SeptetCoding coding;
  int message_class; /* or -1 */
  gboolean reserved;
  gboolean compressed;

  /* Only for cell broadcast and USSD. */
  gboolean has_header;
  gboolean has_language_tag;
  const char *language; /* ISO 639, or NULL */
} SeptetDcs;

SeptetDcs septet_dcs_parse (guint dcs);
SeptetDcs septet_dcs_parse_broadcast (guint dcs);
char *septet_dcs_describe (guint dcs);
char *septet_dcs_describe_broadcast (guint dcs);
