/** The strategies that hand out pooling dives, of the whole fleet and of subsets, and their job. */
@NullMarked
package dev.jetloom.search.diving;

import org.jspecify.annotations.NullMarked;
