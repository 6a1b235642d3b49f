/* SPDX-License-Identifier: MIT */

/* The compact rows of a log. */

#include "model/inspect/septet-log-rows.h"
#include "report/table/septet-message-facts.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

#define ERROR_CHUNK_SIZE (1 << 18)

typedef struct
{
  gint64 instant;
  guint32 line;
  guint32 item; /* in the archive, or among the errors */
  gint16 zone;
  guint16 alphabet; /* these two are places among the names */
  guint8 type;
  guint8 severity;
} Packed;

struct _SeptetLogRows
{
  GMutex mutex;
  SeptetLogText *text;
  GArray *rows;
  SeptetArchive *archive;
  GPtrArray *errors;
  GStringChunk *error_text;

  /* Each starts with NULL. */
  GPtrArray *types;
  GPtrArray *alphabets;
  SeptetLogOutline outline;
};

SeptetLogRows *
septet_log_rows_new (SeptetLogText *text)
{
  SeptetLogRows *self = g_atomic_rc_box_new0 (SeptetLogRows);

  g_mutex_init (&self->mutex);
  self->text = septet_log_text_ref (text);
  self->rows = g_array_new (FALSE, FALSE, sizeof (Packed));
  self->archive = septet_archive_new ();
  self->errors = g_ptr_array_new ();
  self->error_text = g_string_chunk_new (ERROR_CHUNK_SIZE);
  self->types = g_ptr_array_new ();
  self->alphabets = g_ptr_array_new ();
  g_ptr_array_add (self->types, NULL);
  g_ptr_array_add (self->alphabets, NULL);
  return self;
}

SeptetLogRows *
septet_log_rows_ref (SeptetLogRows *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_rows (gpointer data)
{
  SeptetLogRows *self = data;
  G_GNUC_UNUSED gboolean is_large = self->rows->len > SEPTET_LOG_MANY_ROWS;

  g_mutex_clear (&self->mutex);
  septet_log_text_unref (self->text);
  g_array_unref (self->rows);
  septet_archive_unref (self->archive);
  g_ptr_array_unref (self->errors);
  g_string_chunk_free (self->error_text);
  g_ptr_array_unref (self->types);
  g_ptr_array_unref (self->alphabets);

#ifdef __GLIBC__
  /* It would keep more of the freed memory from the system. */
  if (is_large)
    malloc_trim (0);
#endif
}

void
septet_log_rows_unref (SeptetLogRows *self)
{
  g_atomic_rc_box_release_full (self, clear_rows);
}

const char *
septet_log_get_address (SeptetMessage *message, SeptetColumn column)
{
  switch (column)
    {
    case SEPTET_COLUMN_FROM:
      return septet_find_sender (message);
    case SEPTET_COLUMN_TO:
      return septet_find_recipient (message);
    case SEPTET_COLUMN_SOURCE:
      return septet_message_get_source (message);
    default:
      return septet_message_get_destination (message);
    }
}

static guint
place_name (GPtrArray *names, const char *name)
{
  for (guint i = 0; i < names->len; i++)
    if (g_strcmp0 (names->pdata[i], name) == 0)
      return i;

  g_ptr_array_add (names, (gpointer) g_intern_string (name));
  return names->len - 1;
}

/* A capital letter is about a third wider than a digit. */
static guint
measure (const char *address)
{
  guint thirds = 0;

  for (; address != NULL && *address != '\0'; address = g_utf8_next_char (address))
    thirds += g_ascii_isupper (*address) || (guchar) *address >= 0x80 ? 4 : 3;
  return (thirds + 2) / 3;
}

static void
extend_outline (SeptetLogOutline *outline, const SeptetLogOutline *more)
{
  for (SeptetColumn column = 0; column < SEPTET_N_COLUMNS; column++)
    outline->widths[column] = MAX (outline->widths[column], more->widths[column]);

  if (more->has_time)
    {
      outline->has_several_zones |=
          more->has_several_zones || (outline->has_time && outline->zone != more->zone);
      outline->zone = more->zone;
      outline->has_time = TRUE;
      outline->has_packet_time |= more->has_packet_time;
    }
}

static void
add_row (SeptetLogRows *self, const Packed *row, SeptetLogOutline *outline)
{
  for (guint rest = row->line; rest > 0; rest /= 10)
    outline->widths[SEPTET_COLUMN_LINE]++;
  extend_outline (&self->outline, outline);
  g_array_append_vals (self->rows, row, 1);
}

void
septet_log_rows_add_message (SeptetLogRows *self, SeptetMessage *message)
{
  const char *alphabet = septet_message_get_alphabet (message);
  SeptetLogTime time = septet_log_time_find (message);
  gint64 unused;
  SeptetLogOutline outline = { .has_time = time.instant != SEPTET_NO_TIME,
                               .has_packet_time = septet_message_get_captured (message, &unused),
                               .zone = time.zone };
  Packed row = { time.instant, septet_find_first_line (message), .zone = (gint16) time.zone,
                 .severity = (guint8) septet_message_get_severity (message) };
  g_autoptr (GMutexLocker) locker = NULL;

  if (alphabet == NULL && septet_message_get_data (message) != NULL)
    alphabet = SEPTET_LOG_DATA;
  for (SeptetColumn column = SEPTET_COLUMN_FROM; column <= SEPTET_COLUMN_DESTINATION; column++)
    outline.widths[column] = measure (septet_log_get_address (message, column));

  /* A carrier's address earns a column only by saying something new. */
  if (g_strcmp0 (septet_message_get_source (message), septet_find_sender (message)) == 0)
    outline.widths[SEPTET_COLUMN_SOURCE] = 0;
  if (g_strcmp0 (septet_message_get_destination (message), septet_find_recipient (message)) == 0)
    outline.widths[SEPTET_COLUMN_DESTINATION] = 0;

  row.item = septet_archive_add (self->archive, message);
  locker = g_mutex_locker_new (&self->mutex);
  row.type = (guint8) place_name (self->types, septet_message_get_kind (message));
  row.alphabet = (guint16) place_name (self->alphabets, alphabet);
  add_row (self, &row, &outline);
}

void
septet_log_rows_add_error (SeptetLogRows *self, const char *error, guint line)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
  Packed row = { SEPTET_NO_TIME, line, self->errors->len, .severity = SEPTET_SEVERITY_ERROR };

  g_ptr_array_add (self->errors, g_string_chunk_insert (self->error_text, error));
  add_row (self, &row, &(SeptetLogOutline){ 0 });
}

SeptetLogText *
septet_log_rows_get_text (SeptetLogRows *self)
{
  return self->text;
}

guint
septet_log_rows_get_length (SeptetLogRows *self)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  return self->rows->len;
}

SeptetLogRow
septet_log_rows_get (SeptetLogRows *self, guint index)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
  const Packed *row = &g_array_index (self->rows, Packed, index);

  return (SeptetLogRow){ row->line,
                         { row->instant, row->zone },
                         self->types->pdata[row->type],
                         self->alphabets->pdata[row->alphabet],
                         row->severity };
}

SeptetMessage *
septet_log_rows_read_message (SeptetLogRows *self, guint index)
{
  Packed row;

  g_mutex_lock (&self->mutex);
  row = g_array_index (self->rows, Packed, index);
  g_mutex_unlock (&self->mutex);
  return row.type != 0 ? septet_archive_read (self->archive, row.item) : NULL;
}

const char *
septet_log_rows_get_error (SeptetLogRows *self, guint index)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
  const Packed *row = &g_array_index (self->rows, Packed, index);

  return row->type == 0 ? self->errors->pdata[row->item] : NULL;
}

void
septet_log_rows_extend_outline (SeptetLogRows *self, SeptetLogOutline *outline)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);

  extend_outline (outline, &self->outline);
}

void
septet_log_rows_list_names (SeptetLogRows *self, SeptetColumn column, GPtrArray *names)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
  GPtrArray *own = column == SEPTET_COLUMN_TYPE ? self->types : self->alphabets;

  for (guint i = 1; i < own->len; i++)
    place_name (names, own->pdata[i]);
}
