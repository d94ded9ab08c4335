// Times the generated validator and Go's regexp. main.rs describes the requests.
package main

import (
	"fmt"
	"os"
	"regexp"
	"time"
)

func main() {
	pattern, texts := regexp.MustCompile(os.Args[1]), os.Args[2:]
	for {
		var who string
		var number, repeats int
		if _, err := fmt.Scanln(&who, &number, &repeats); err != nil {
			return
		}
		// Both are called through a variable, so neither can be lifted out of the loop.
		accepts := pattern.MatchString
		if who == "generated" {
			accepts = generated
		}
		text, accepted, start := texts[number], 0, time.Now()
		for i := 0; i < repeats; i++ {
			if accepts(text) {
				accepted++
			}
		}
		fmt.Println(time.Since(start).Nanoseconds(), accepted)
	}
}
