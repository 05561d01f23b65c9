// The size of a JSON text's parse tree.
#pragma once

#include <cstddef>
#include <string_view>

namespace bench {

struct tree_size {
    double nodes = 0;
    double bytes_kept = 0;
    double bytes_at_peak = 0;
};

/// `text` must be valid.
tree_size measure_tree(std::string_view text);

} // namespace bench
