package job

import (
	"fmt"

	"github.com/antscope/antscope/instances"
)

// CheckSeeds refuses more seeds of an instance than the live view has the memory for.
func CheckSeeds(count int, in *instances.Instance) error {
	most := min(max(50_000/in.Len(), 1), 100)
	if count > most {
		return fmt.Errorf("the live view has room for %d seeds of %d cities, not %d; `antscope study` runs any number",
			most, in.Len(), count)
	}
	return nil
}
