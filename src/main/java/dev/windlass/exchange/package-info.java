/** Cases from users' files, and results as files. This package holds what all readers share. */
@NullMarked
package dev.windlass.exchange;

import org.jspecify.annotations.NullMarked;
