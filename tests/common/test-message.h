/* SPDX-License-Identifier: MIT */

#pragma once

#include <septet.h>

#include "test-util.h"

/* @options is “as=submit smsc=no no-csi”, or NULL. */
SeptetDecoder *test_decoder_new (const char *options);
SeptetEncoder *test_encoder_new (const char *options);
SeptetMessage *test_decode (const char *options, const char *hex);

/* Fails unless @message keeps the promises that hold whatever its octets are: fields cover them,
 * every span lies within them, and its reports are harmless. */
void test_check_message (SeptetMessage *message);

/* Feeds @input to a reader @piece bytes at a time, and checks each message. Returns a line of JSON
 * for each message, and then {"error": …, "line": …} for each error. */
char *test_read (const char *options, GBytes *input, gsize piece);

/* Fails unless @input gives @expected, as test_assert_json_lines() takes it. */
void test_assert_reads (const char *options, const char *input, const char *expected);
