// The library's version. The build reads it from here.
#pragma once

#define AUGUR_VERSION_MAJOR 0
#define AUGUR_VERSION_MINOR 1
#define AUGUR_VERSION_PATCH 0

#define AUGUR_DETAIL_QUOTE(major, minor, patch) #major "." #minor "." #patch
#define AUGUR_DETAIL_VERSION(major, minor, patch) AUGUR_DETAIL_QUOTE(major, minor, patch)

/// "major.minor.patch", as a string literal.
#define AUGUR_VERSION_STRING AUGUR_DETAIL_VERSION(AUGUR_VERSION_MAJOR, AUGUR_VERSION_MINOR, AUGUR_VERSION_PATCH)
