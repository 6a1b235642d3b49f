/* SPDX-License-Identifier: MIT */

#include "septet-base.h"

G_DEFINE_QUARK (septet - error - quark, septet_error)
