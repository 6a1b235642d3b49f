/* SPDX-License-Identifier: MIT */

#pragma once

#include "test-json.h"
#include "test-message.h"

/* Pieces of PDUs, worked out from TS 23.040 clause 9.2. */
#define SMSC "07 91 447700090000 "
#define NUMBER "0C 91 447700091032 "
#define STAMP "62 30 10 90 03 00 0A "
#define HI "02 C834 "

/* These end where TP-UDL comes. */
#define SUBMIT(first_octet, dcs) "00 " first_octet " 00 " NUMBER "00 " dcs " "
#define DELIVER(address, stamp) "00 04 " address " 00 00 " stamp " "

#define WARNING(words) "'problems':[{'severity':'warning','message':'~" words "'}]"
#define ERROR(words) "'problems':[{'severity':'error','message':'~" words "'}]"

typedef struct
{
  const char *name;
  const char *hex;
  const char *json;    /* members of the message; it has no problems unless they say so */
  const char *fields;  /* “id=value|id=value”, or NULL */
  const char *options; /* of the decoder, or NULL */
} TestPduCase;

void test_assert_pdu (const TestPduCase *self);

/* Adds a test for each case, up to one with no name. */
void test_add_pdu_cases (const char *group, const TestPduCase *cases);

/* Fails unless each proper prefix of @hex has an error, but for one of @whole_length. */
void test_assert_prefixes_fail (const char *options, const char *hex, gsize whole_length);
