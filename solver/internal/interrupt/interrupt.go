// Package interrupt is where long work can be stopped, and where it shares its thread.
package interrupt

import (
	"context"

	"github.com/antscope/antscope/internal/base/yield"
)

// Check lets other work run, and returns the error of ctx if that has ended.
//
// A long loop calls it about once in each millisecond of work. A loop that cannot stop calls [yield.Now] instead.
func Check(ctx context.Context) error {
	yield.Now()
	return ctx.Err()
}
