// Peers measures antscope side by side with ACOTSP, given the path of each binary.
//
//	go run ./internal/tools/peers -antscope ./antscope -acotsp PATH -data FOLDER
//
// The two take turns, and each is timed as a whole process, set-up included.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

func main() {
	antscope := flag.String("antscope", "./antscope", "the antscope binary")
	acotsp := flag.String("acotsp", "", "the ACOTSP binary")
	data := flag.String("data", "", "the folder of TSPLIB files")
	rounds := flag.Int("rounds", 5, "how many turns each program takes")
	flag.Parse()
	if *acotsp == "" || *data == "" || *rounds < 1 {
		flag.Usage()
		os.Exit(2)
	}
	fmt.Println("| Instance | Tours | ACOTSP, tours/s | antscope, tours/s | Ratio: median (range) |\n|---|--:|--:|--:|--:|")
	for _, c := range []struct {
		name  string
		tours float64
	}{{"kroA100", 300_000}, {"pcb442", 60_000}, {"rat783", 30_000}, {"pr2392", 10_000}} {
		file := filepath.Join(*data, c.name+".tsp")
		var theirs, ours, ratios []float64
		for seed := 1; seed <= *rounds; seed++ {
			theirs = append(theirs, seconds(*acotsp, "--acs -m 10 -g 15 -l 0 -q 0.9 -e 0.1 -b 2 -r 1 -t 0 --quiet -s %.0f --seed %d -i", file, c.tours, seed))
			ours = append(ours, seconds(*antscope, "solve -a acs --threads 1 --tours %.0f --seed %d", file, c.tours, seed))
			ratios = append(ratios, theirs[seed-1]/ours[seed-1])
		}
		fmt.Printf("| %s | %.0f | %.0f | %.0f | %.1f (%.1f to %.1f) |\n", c.name, c.tours,
			c.tours/median(theirs), c.tours/median(ours), median(ratios), slices.Min(ratios), slices.Max(ratios))
	}
}

// seconds times a program that takes some flags and then a file.
func seconds(program, flags, file string, values ...any) float64 {
	cmd := exec.Command(program, append(strings.Fields(fmt.Sprintf(flags, values...)), file)...)
	start := time.Now()
	if output, err := cmd.CombinedOutput(); err != nil {
		log.Fatalf("%s: %v\n%s", cmd, err, output)
	}
	return time.Since(start).Seconds()
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }
