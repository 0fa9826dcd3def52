//go:build linux

package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// A bench runs the programs.
type bench struct {
	paths  map[string]string // By the name of the flag.
	folder string            // For the files that they write.
}

// An outcome is what one run of a program came to.
type outcome struct {
	Length  float64 `json:"length"`
	Optimum float64 `json:"optimum"` // Only antscope's outcomes have it.

	seconds   float64
	megabytes float64 // The peak of its resident memory.
	output    []byte
}

func (b *bench) run(program string, arguments ...string) outcome {
	var complaints strings.Builder
	cmd := exec.Command(b.paths[program], arguments...)
	cmd.Dir = b.folder
	cmd.Stderr = &complaints
	start := time.Now()
	output, err := cmd.Output()
	if err != nil {
		log.Fatalf("%s: %v\n%s%s", cmd, err, output, &complaints)
	}
	kibibytes := cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss
	return outcome{seconds: time.Since(start).Seconds(), megabytes: float64(kibibytes) * 1024 / 1e6, output: output}
}

// reading returns the outcome with the length that a pattern finds in its output.
func (o outcome) reading(pattern string) outcome {
	match := regexp.MustCompile(pattern).FindSubmatch(o.output)
	if match == nil {
		log.Fatalf("nothing matches %s in:\n%s", pattern, o.output)
	}
	o.Length = must(strconv.ParseFloat(string(match[1]), 64))
	return o
}

// file returns the path of a TSPLIB instance. A built-in one, such as random:500, needs none.
func (b *bench) file(instance string) string {
	if strings.Contains(instance, ":") {
		return instance
	}
	path := filepath.Join(b.paths["data"], instance)
	if _, err := os.Stat(path + ".atsp"); err == nil {
		return path + ".atsp"
	}
	return path + ".tsp"
}

func words(format string, values ...any) []string {
	return strings.Fields(fmt.Sprintf(format, values...))
}

func (b *bench) antscope(instance string, seed int, flags string, values ...any) outcome {
	o := b.run("antscope", append(words(flags, values...), b.file(instance), "--json", "--seed", strconv.Itoa(seed))...)
	check(json.Unmarshal(o.output, &o))
	return o
}

func (b *bench) optimum(instance string) float64 {
	return b.antscope(instance, 1, "solve -a nn --iterations 1").Optimum
}
