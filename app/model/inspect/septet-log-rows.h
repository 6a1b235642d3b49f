/* SPDX-License-Identifier: MIT */

#pragma once

#include "model/inspect/septet-log-text.h"
#include "model/inspect/septet-log-time.h"

G_BEGIN_DECLS

/* Giving back the memory of more rows than this could hold up a frame. */
#define SEPTET_LOG_MANY_ROWS 50000

/* The alphabet of a message that holds data instead of text. */
#define SEPTET_LOG_DATA "data"

typedef enum
{
  SEPTET_COLUMN_LINE,
  SEPTET_COLUMN_TIME,
  SEPTET_COLUMN_FROM,
  SEPTET_COLUMN_TO,
  SEPTET_COLUMN_SOURCE, /* the carrier's addresses */
  SEPTET_COLUMN_DESTINATION,
  SEPTET_COLUMN_TYPE,
  SEPTET_COLUMN_ALPHABET,
  SEPTET_COLUMN_TEXT,
  SEPTET_N_COLUMNS,
} SeptetColumn;

/* What can be filtered and sorted by without reading a message again. */
typedef struct
{
  guint line;
  SeptetLogTime time;
  const char *type;     /* interned; NULL for what could not be read */
  const char *alphabet; /* interned, or NULL */
  SeptetSeverity severity;
} SeptetLogRow;

/* What a table needs to know of all its rows. */
typedef struct
{
  guint widths[SEPTET_N_COLUMNS]; /* of the line and the addresses, in digits; 0 if all are empty */
  gboolean has_time;
  gboolean has_packet_time;
  gboolean has_several_zones;
  int zone;
} SeptetLogOutline;

/* The messages of a log in the order of reading, and the things in it that could not be read. A row
 * takes little more room than its PDUs. Rows are only added, and any thread may use them. */
typedef struct _SeptetLogRows SeptetLogRows;

SeptetLogRows *septet_log_rows_new (SeptetLogText *text);
SeptetLogRows *septet_log_rows_ref (SeptetLogRows *self);
void septet_log_rows_unref (SeptetLogRows *self);

void septet_log_rows_add_message (SeptetLogRows *self, SeptetMessage *message);
void septet_log_rows_add_error (SeptetLogRows *self, const char *error, guint line);

SeptetLogText *septet_log_rows_get_text (SeptetLogRows *self);
guint septet_log_rows_get_length (SeptetLogRows *self);
SeptetLogRow septet_log_rows_get (SeptetLogRows *self, guint index);

/* Just one of these gives NULL. The error lasts as long as the rows do. */
SeptetMessage *septet_log_rows_read_message (SeptetLogRows *self, guint index);
const char *septet_log_rows_get_error (SeptetLogRows *self, guint index);

/* Widens @outline to hold for these rows too. */
void septet_log_rows_extend_outline (SeptetLogRows *self, SeptetLogOutline *outline);

/* Adds to @names, where they are new, the interned names in the type or the alphabet column. */
void septet_log_rows_list_names (SeptetLogRows *self, SeptetColumn column, GPtrArray *names);

/* The party of @message that one of the four columns of addresses shows, or NULL. */
const char *septet_log_get_address (SeptetMessage *message, SeptetColumn column);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SeptetLogRows, septet_log_rows_unref)

G_END_DECLS
