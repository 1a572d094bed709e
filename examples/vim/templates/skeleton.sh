#!/bin/sh
# [:VIM:]expand('%:t')[:END:], made in [:VIM:]strftime('%Y')[:END:]
set -eu
