/* SPDX-License-Identifier: MIT */

/* The rows of a log at one moment, under one range of ids. */

#include "model/inspect/septet-log-snapshot.h"

#include <gio/gio.h>

SeptetLogSnapshot *
septet_log_snapshot_new (SeptetCatalog *catalog,
                         SeptetLogRows *rows,
                         SeptetLogRows *waiting,
                         const char *notes)
{
  SeptetLogSnapshot *self = g_atomic_rc_box_new0 (SeptetLogSnapshot);

  self->catalog = septet_catalog_ref (catalog);
  self->rows = septet_log_rows_ref (rows);
  self->waiting = septet_log_rows_ref (waiting);
  self->notes = g_strdup (notes);
  self->n_settled = septet_log_rows_get_length (rows);
  self->length = self->n_settled + septet_log_rows_get_length (waiting);
  septet_log_rows_extend_outline (rows, &self->outline);
  septet_log_rows_extend_outline (waiting, &self->outline);
  return self;
}

SeptetLogSnapshot *
septet_log_snapshot_ref (SeptetLogSnapshot *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
release_in_thread (GTask *task, gpointer source, gpointer rows, GCancellable *cancellable)
{
  septet_log_rows_unref (rows);
  g_task_return_boolean (task, TRUE);
}

static void
clear_snapshot (gpointer data)
{
  SeptetLogSnapshot *self = data;

  septet_catalog_unref (self->catalog);
  g_free (self->notes);
  septet_log_rows_unref (self->waiting);
  if (self->n_settled > SEPTET_LOG_MANY_ROWS)
    {
      g_autoptr (GTask) task = g_task_new (NULL, NULL, NULL, NULL);

      g_task_set_task_data (task, self->rows, NULL);
      g_task_run_in_thread (task, release_in_thread);
    }
  else
    septet_log_rows_unref (self->rows);
}

void
septet_log_snapshot_unref (SeptetLogSnapshot *self)
{
  g_atomic_rc_box_release_full (self, clear_snapshot);
}

SeptetLogRow
septet_log_snapshot_get_row (const SeptetLogSnapshot *self, guint id)
{
  return id < self->n_settled ? septet_log_rows_get (self->rows, id)
                              : septet_log_rows_get (self->waiting, id - self->n_settled);
}

SeptetMessage *
septet_log_snapshot_read_message (const SeptetLogSnapshot *self, guint id)
{
  return id < self->n_settled ? septet_log_rows_read_message (self->rows, id)
                              : septet_log_rows_read_message (self->waiting, id - self->n_settled);
}

const char *
septet_log_snapshot_get_error (const SeptetLogSnapshot *self, guint id)
{
  return id < self->n_settled ? septet_log_rows_get_error (self->rows, id) : NULL;
}

GPtrArray *
septet_log_snapshot_list_names (const SeptetLogSnapshot *self, SeptetColumn column)
{
  GPtrArray *names = g_ptr_array_new ();

  septet_log_rows_list_names (self->rows, column, names);
  septet_log_rows_list_names (self->waiting, column, names);
  return names;
}
