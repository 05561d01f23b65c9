// The entry point of every Catch2 program: exit status 0 for passed, 1 for failed and 77 for skipped.
#define CATCH_CONFIG_RUNNER
#include "catch.hpp"

int main(int argc, char** argv) {
    Catch::Session session;
    if (session.applyCommandLine(argc, argv) != 0) return 1;
#if AUGUR_CATCH_VERSION == 2
    // A name that selects no case must not pass, and a listing returns its length.
    auto& options = session.configData();
    options.warnings = static_cast<Catch::WarnAbout::What>(options.warnings | Catch::WarnAbout::NoTests);
    if (options.listTestNamesOnly) return session.run() > 0 ? 0 : 1;
#endif
    if (session.run() != 0) return 1;
    return augur::test::skipped ? 77 : 0;
}
