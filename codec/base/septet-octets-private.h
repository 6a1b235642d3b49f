/* SPDX-License-Identifier: MIT */

#pragma once

#include <glib.h>

/* A number of one to four octets. */
static inline guint32
septet_get_number (const guint8 *octets, guint size, gboolean big_endian)
{
  guint32 number = 0;

  for (guint i = 0; i < size; i++)
    number = number << 8 | octets[big_endian ? i : size - 1 - i];
  return number;
}

static inline guint
septet_get_16 (const guint8 *octets)
{
  return septet_get_number (octets, 2, TRUE);
}
