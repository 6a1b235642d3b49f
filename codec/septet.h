/* SPDX-License-Identifier: MIT */

#pragma once

#include "alphabet/septet-alphabet.h"
#include "alphabet/septet-catalog.h"
#include "import/septet-capture.h"
#include "import/septet-reader.h"
#include "pdu/septet-decoder.h"
#include "pdu/septet-encoder.h"
#include "pdu/septet-message.h"
#include "septet-base.h"
#include "septet-boxed.h"
#include "text/septet-plan.h"
#include "text/septet-problem.h"
#include "text/septet-style.h"
#include "text/septet-text.h"
