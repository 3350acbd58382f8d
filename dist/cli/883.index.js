export const id = 883;
export const ids = [883];
export const modules = {

/***/ 6738:
/***/ ((module) => {


module.exports = function(val) {
  return Array.isArray(val) ? val : [val];
};


/***/ }),

/***/ 772:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {


var arrayify = __webpack_require__(6738);
var dotPropGet = (__webpack_require__(8399).get);

function compareFunc(prop) {
  return function(a, b) {
    var ret = 0;

    arrayify(prop).some(function(el) {
      var x;
      var y;

      if (typeof el === 'function') {
        x = el(a);
        y = el(b);
      } else if (typeof el === 'string') {
        x = dotPropGet(a, el);
        y = dotPropGet(b, el);
      } else {
        x = a;
        y = b;
      }

      if (x === y) {
        ret = 0;
        return;
      }

      if (typeof x === 'string' && typeof y === 'string') {
        ret = x.localeCompare(y);
        return ret !== 0;
      }

      ret = x < y ? -1 : 1;
      return true;
    });

    return ret;
  };
}

module.exports = compareFunc;


/***/ }),

/***/ 8399:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {


const isObj = __webpack_require__(5200);

const disallowedKeys = [
	'__proto__',
	'prototype',
	'constructor'
];

const isValidPath = pathSegments => !pathSegments.some(segment => disallowedKeys.includes(segment));

function getPathSegments(path) {
	const pathArray = path.split('.');
	const parts = [];

	for (let i = 0; i < pathArray.length; i++) {
		let p = pathArray[i];

		while (p[p.length - 1] === '\\' && pathArray[i + 1] !== undefined) {
			p = p.slice(0, -1) + '.';
			p += pathArray[++i];
		}

		parts.push(p);
	}

	if (!isValidPath(parts)) {
		return [];
	}

	return parts;
}

module.exports = {
	get(object, path, value) {
		if (!isObj(object) || typeof path !== 'string') {
			return value === undefined ? object : value;
		}

		const pathArray = getPathSegments(path);
		if (pathArray.length === 0) {
			return;
		}

		for (let i = 0; i < pathArray.length; i++) {
			if (!Object.prototype.propertyIsEnumerable.call(object, pathArray[i])) {
				return value;
			}

			object = object[pathArray[i]];

			if (object === undefined || object === null) {
				// `object` is either `undefined` or `null` so we want to stop the loop, and
				// if this is not the last bit of the path, and
				// if it did't return `undefined`
				// it would return `null` if `object` is `null`
				// but we want `get({foo: null}, 'foo.bar')` to equal `undefined`, or the supplied value, not `null`
				if (i !== pathArray.length - 1) {
					return value;
				}

				break;
			}
		}

		return object;
	},

	set(object, path, value) {
		if (!isObj(object) || typeof path !== 'string') {
			return object;
		}

		const root = object;
		const pathArray = getPathSegments(path);

		for (let i = 0; i < pathArray.length; i++) {
			const p = pathArray[i];

			if (!isObj(object[p])) {
				object[p] = {};
			}

			if (i === pathArray.length - 1) {
				object[p] = value;
			}

			object = object[p];
		}

		return root;
	},

	delete(object, path) {
		if (!isObj(object) || typeof path !== 'string') {
			return false;
		}

		const pathArray = getPathSegments(path);

		for (let i = 0; i < pathArray.length; i++) {
			const p = pathArray[i];

			if (i === pathArray.length - 1) {
				delete object[p];
				return true;
			}

			object = object[p];

			if (!isObj(object)) {
				return false;
			}
		}
	},

	has(object, path) {
		if (!isObj(object) || typeof path !== 'string') {
			return false;
		}

		const pathArray = getPathSegments(path);
		if (pathArray.length === 0) {
			return false;
		}

		// eslint-disable-next-line unicorn/no-for-loop
		for (let i = 0; i < pathArray.length; i++) {
			if (isObj(object)) {
				if (!(pathArray[i] in object)) {
					return false;
				}

				object = object[pathArray[i]];
			} else {
				return false;
			}
		}

		return true;
	}
};


/***/ }),

/***/ 5200:
/***/ ((module) => {



module.exports = value => {
	const type = typeof value;
	return value !== null && (type === 'object' || type === 'function');
};


/***/ }),

/***/ 625:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ createPreset)
});

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-angular/src/parser.js
function createParserOpts() {
  return {
    headerPattern: /^(\w*)(?:\((.*)\))?: (.*)$/,
    headerCorrespondence: [
      'type',
      'scope',
      'subject'
    ],
    noteKeywords: ['BREAKING CHANGE'],
    revertPattern: /^(?:Revert|revert:)\s"?([\s\S]+?)"?\s*This reverts commit (\w{7,40})\b/i,
    revertCorrespondence: ['header', 'hash']
  }
}

;// CONCATENATED MODULE: ./node_modules/@conventional-changelog/template/dist/elements.js
/**
 * Converts a renderable value to a string.
 * @param value - Value to render.
 * @returns String value, or an empty string for empty values.
 */
function elements_toString(value) {
    return typeof value === 'number' || value ? String(value) : '';
}
/**
 * Renders an array into newline-separated non-empty strings.
 * @param array - Items to render.
 * @param callback - Item renderer.
 * @param separator - Separator inserted between rendered items.
 * @returns Rendered string.
 */
function elements_each(array, callback, separator = elements_newline()) {
    return array
        ? array.reduce((acc, item) => {
            const rendered = elements_toString(callback(item)).trim();
            return `${acc}${acc && rendered ? separator : ''}${rendered}`;
        }, '')
        : '';
}
/**
 * Renders a Markdown heading.
 * @param level - Markdown heading level.
 * @param text - Heading text.
 * @returns Markdown heading.
 */
function elements_heading(level, text) {
    return `${'#'.repeat(level)} ${text}`;
}
/**
 * Renders a Markdown link.
 * @param text - Link text.
 * @param url - Link URL.
 * @returns Markdown link.
 */
function elements_link(text, url) {
    return `[${text}](${url})`;
}
/**
 * Renders an array into a Markdown unordered list.
 * @param array - Items to render.
 * @param callback - Item renderer.
 * @returns Markdown unordered list.
 */
function elements_list(array, callback) {
    return elements_each(array, (item) => {
        const rendered = elements_toString(callback(item)).trim();
        const itemText = rendered
            .split(/\r?\n/)
            .map((line, index) => (index > 0 && line
            ? `  ${line}`
            : line))
            .join('\n');
        return rendered ? `* ${itemText}` : '';
    });
}
/**
 * Renders bold Markdown text.
 * @param text - Text to render.
 * @returns Bold Markdown text.
 */
function bold(text) {
    return `**${text}**`;
}
/**
 * Renders italic Markdown text.
 * @param text - Text to render.
 * @returns Italic Markdown text.
 */
function italic(text) {
    return `_${text}_`;
}
/**
 * Renders text inside an HTML small element.
 * @param text - Text to render.
 * @returns HTML small element.
 */
function elements_small(text) {
    return `<small>${text}</small>`;
}
/**
 * Creates one or more newline characters.
 * @param times - Number of newline characters to render.
 * @returns Newline characters.
 */
function elements_newline(times = 1) {
    return '\n'.repeat(times);
}
/**
 * Renders values without separators.
 * @param values - Values to render.
 * @returns Concatenated non-empty values.
 */
function elements_strings(...values) {
    return elements_each(values, value => value, '');
}
/**
 * Renders values as Markdown blocks separated by blank lines.
 * @param values - Values to render.
 * @returns Rendered non-empty block segments.
 */
function elements_segments(...values) {
    return elements_each(values, value => value, elements_newline(2));
}
/**
 * Renders values as space-separated words.
 * @param values - Values to render.
 * @returns Rendered non-empty words.
 */
function elements_words(...values) {
    return elements_each(values, value => value, ' ');
}
/**
 * Joins URL path segments and trims extra slashes around each segment.
 * @param parts - URL path segments.
 * @returns Joined URL.
 */
function elements_url(...parts) {
    return parts.reduce((acc, part) => {
        if (typeof part !== 'number' && !part) {
            return acc;
        }
        const segment = String(part).replace(/^\/+|\/+$/g, '');
        return acc
            ? `${acc}/${segment}`
            : segment;
    }, '');
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoiZWxlbWVudHMuanMiLCJzb3VyY2VSb290IjoiIiwic291cmNlcyI6WyIuLi9zcmMvZWxlbWVudHMudHMiXSwibmFtZXMiOltdLCJtYXBwaW5ncyI6IkFBQUE7Ozs7R0FJRztBQUNILFNBQVMsUUFBUSxDQUFDLEtBQWlEO0lBQ2pFLE9BQU8sT0FBTyxLQUFLLEtBQUssUUFBUSxJQUFJLEtBQUssQ0FBQyxDQUFDLENBQUMsTUFBTSxDQUFDLEtBQUssQ0FBQyxDQUFDLENBQUMsQ0FBQyxFQUFFLENBQUE7QUFDaEUsQ0FBQztBQUVEOzs7Ozs7R0FNRztBQUNILE1BQU0sVUFBVSxJQUFJLENBQ2xCLEtBQXFDLEVBQ3JDLFFBQWlFLEVBQ2pFLFNBQVMsR0FBRyxPQUFPLEVBQUU7SUFFckIsT0FBTyxLQUFLO1FBQ1YsQ0FBQyxDQUFDLEtBQUssQ0FBQyxNQUFNLENBQUMsQ0FBQyxHQUFHLEVBQUUsSUFBSSxFQUFFLEVBQUU7WUFDM0IsTUFBTSxRQUFRLEdBQUcsUUFBUSxDQUFDLFFBQVEsQ0FBQyxJQUFJLENBQUMsQ0FBQyxDQUFDLElBQUksRUFBRSxDQUFBO1lBRWhELE9BQU8sR0FBRyxHQUFHLEdBQUcsR0FBRyxJQUFJLFFBQVEsQ0FBQyxDQUFDLENBQUMsU0FBUyxDQUFDLENBQUMsQ0FBQyxFQUFFLEdBQUcsUUFBUSxFQUFFLENBQUE7UUFDL0QsQ0FBQyxFQUFFLEVBQUUsQ0FBQztRQUNOLENBQUMsQ0FBQyxFQUFFLENBQUE7QUFDUixDQUFDO0FBRUQ7Ozs7O0dBS0c7QUFDSCxNQUFNLFVBQVUsT0FBTyxDQUFDLEtBQWEsRUFBRSxJQUFZO0lBQ2pELE9BQU8sR0FBRyxHQUFHLENBQUMsTUFBTSxDQUFDLEtBQUssQ0FBQyxJQUFJLElBQUksRUFBRSxDQUFBO0FBQ3ZDLENBQUM7QUFFRDs7Ozs7R0FLRztBQUNILE1BQU0sVUFBVSxJQUFJLENBQUMsSUFBWSxFQUFFLEdBQVc7SUFDNUMsT0FBTyxJQUFJLElBQUksS0FBSyxHQUFHLEdBQUcsQ0FBQTtBQUM1QixDQUFDO0FBRUQ7Ozs7O0dBS0c7QUFDSCxNQUFNLFVBQVUsSUFBSSxDQUNsQixLQUFxQyxFQUNyQyxRQUF3RDtJQUV4RCxPQUFPLElBQUksQ0FDVCxLQUFLLEVBQ0wsQ0FBQyxJQUFJLEVBQUUsRUFBRTtRQUNQLE1BQU0sUUFBUSxHQUFHLFFBQVEsQ0FBQyxRQUFRLENBQUMsSUFBSSxDQUFDLENBQUMsQ0FBQyxJQUFJLEVBQUUsQ0FBQTtRQUNoRCxNQUFNLFFBQVEsR0FBRyxRQUFRO2FBQ3RCLEtBQUssQ0FBQyxPQUFPLENBQUM7YUFDZCxHQUFHLENBQUMsQ0FBQyxJQUFJLEVBQUUsS0FBSyxFQUFFLEVBQUUsQ0FBQyxDQUNwQixLQUFLLEdBQUcsQ0FBQyxJQUFJLElBQUk7WUFDZixDQUFDLENBQUMsS0FBSyxJQUFJLEVBQUU7WUFDYixDQUFDLENBQUMsSUFBSSxDQUNULENBQUM7YUFDRCxJQUFJLENBQUMsSUFBSSxDQUFDLENBQUE7UUFFYixPQUFPLFFBQVEsQ0FBQyxDQUFDLENBQUMsS0FBSyxRQUFRLEVBQUUsQ0FBQyxDQUFDLENBQUMsRUFBRSxDQUFBO0lBQ3hDLENBQUMsQ0FDRixDQUFBO0FBQ0gsQ0FBQztBQUVEOzs7O0dBSUc7QUFDSCxNQUFNLFVBQVUsSUFBSSxDQUFDLElBQVk7SUFDL0IsT0FBTyxLQUFLLElBQUksSUFBSSxDQUFBO0FBQ3RCLENBQUM7QUFFRDs7OztHQUlHO0FBQ0gsTUFBTSxVQUFVLE1BQU0sQ0FBQyxJQUFZO0lBQ2pDLE9BQU8sSUFBSSxJQUFJLEdBQUcsQ0FBQTtBQUNwQixDQUFDO0FBRUQ7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxLQUFLLENBQUMsSUFBWTtJQUNoQyxPQUFPLFVBQVUsSUFBSSxVQUFVLENBQUE7QUFDakMsQ0FBQztBQUVEOzs7O0dBSUc7QUFDSCxNQUFNLFVBQVUsT0FBTyxDQUFDLEtBQUssR0FBRyxDQUFDO0lBQy9CLE9BQU8sSUFBSSxDQUFDLE1BQU0sQ0FBQyxLQUFLLENBQUMsQ0FBQTtBQUMzQixDQUFDO0FBRUQ7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxPQUFPLENBQ3JCLEdBQUcsTUFBc0Q7SUFFekQsT0FBTyxJQUFJLENBQUMsTUFBTSxFQUFFLEtBQUssQ0FBQyxFQUFFLENBQUMsS0FBSyxFQUFFLEVBQUUsQ0FBQyxDQUFBO0FBQ3pDLENBQUM7QUFFRDs7OztHQUlHO0FBQ0gsTUFBTSxVQUFVLFFBQVEsQ0FDdEIsR0FBRyxNQUFzRDtJQUV6RCxPQUFPLElBQUksQ0FBQyxNQUFNLEVBQUUsS0FBSyxDQUFDLEVBQUUsQ0FBQyxLQUFLLEVBQUUsT0FBTyxDQUFDLENBQUMsQ0FBQyxDQUFDLENBQUE7QUFDakQsQ0FBQztBQUVEOzs7O0dBSUc7QUFDSCxNQUFNLFVBQVUsS0FBSyxDQUNuQixHQUFHLE1BQXNEO0lBRXpELE9BQU8sSUFBSSxDQUFDLE1BQU0sRUFBRSxLQUFLLENBQUMsRUFBRSxDQUFDLEtBQUssRUFBRSxHQUFHLENBQUMsQ0FBQTtBQUMxQyxDQUFDO0FBRUQ7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxHQUFHLENBQUMsR0FBRyxLQUE2QztJQUNsRSxPQUFPLEtBQUssQ0FBQyxNQUFNLENBQUMsQ0FBQyxHQUFXLEVBQUUsSUFBSSxFQUFFLEVBQUU7UUFDeEMsSUFBSSxPQUFPLElBQUksS0FBSyxRQUFRLElBQUksQ0FBQyxJQUFJLEVBQUUsQ0FBQztZQUN0QyxPQUFPLEdBQUcsQ0FBQTtRQUNaLENBQUM7UUFFRCxNQUFNLE9BQU8sR0FBRyxNQUFNLENBQUMsSUFBSSxDQUFDLENBQUMsT0FBTyxDQUFDLFlBQVksRUFBRSxFQUFFLENBQUMsQ0FBQTtRQUV0RCxPQUFPLEdBQUc7WUFDUixDQUFDLENBQUMsR0FBRyxHQUFHLElBQUksT0FBTyxFQUFFO1lBQ3JCLENBQUMsQ0FBQyxPQUFPLENBQUE7SUFDYixDQUFDLEVBQUUsRUFBRSxDQUFDLENBQUE7QUFDUixDQUFDIn0=
;// CONCATENATED MODULE: ./node_modules/@conventional-changelog/template/dist/references.js

/**
 * Markdown segments to keep as is: replacing references inside them
 * would break already formatted links, code samples and urls.
 */
const protectedSegments = [
    /\[(?:[^[\]]|\[[^[\]]*])*]\((?:[^()\n]|\([^()\n]*\))*\)/, // [text](url)
    // a text and a label end before the next not nested `[`,
    // so a long run of brackets is not scanned to its end from every one of them
    /\[(?:[^[\]]|\[[^[\]]*])*]\[[^[\]]*]/, // [text][ref]
    // the lookahead makes the delimiter length atomic, without it a long run
    // of backticks makes the regex engine retry every possible delimiter length;
    // as in CommonMark, the info string of backticks has no backticks, and a block
    // without a closing fence lasts to the end, so the next fences don't scan it again
    /^[ \t]*(?=(?<fence>`{3,}|~{3,}))\k<fence>(?:(?<=`)[^`\n]*|(?<=~)[^\n]*)$[\s\S]*?(?:^[ \t]*\k<fence>[ \t]*\r?$|(?![\s\S]))/, // ```code block```
    // as in CommonMark, whole runs of backticks of the same length open and close a span;
    // only runs of up to 16 backticks open one, so at most 16 runs without a closing one
    // scan the rest of a line
    /(?<!`)(?=(?<code>`{1,16}(?!`)))\k<code>[^\n]*?(?<!`)\k<code>(?!`)/, // `code span`
    /https?:\/\/(?:[^\s()]|\([^\s()]*\))+/ // https://url
];
const userMention = /\B@(?<user>[a-z0-9](?:-?[a-z0-9/]){0,38})/;
const defaultIssuePattern = /[a-z0-9]+/;
/**
 * Escapes a string to use it as a part of a regex.
 * @param string
 * @returns Escaped string.
 */
function escapeRegExp(string) {
    return string.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}
/**
 * Builds a regex which matches issue and user references
 * outside of the protected Markdown segments.
 * @param issuePrefixes
 * @param issuePattern
 * @returns Regex with `prefix`, `issue` and `user` groups.
 */
function referencesRegex(issuePrefixes = [], issuePattern = defaultIssuePattern) {
    const prefixes = issuePrefixes
        .map(prefix => (typeof prefix === 'string' ? escapeRegExp(prefix) : prefix.source))
        .join('|');
    const patterns = [
        ...protectedSegments.map(segment => segment.source),
        // without prefixes every word would be matched as an issue reference
        prefixes && `(?<prefix>${prefixes})(?<issue>${issuePattern.source})`,
        userMention.source
    ];
    return new RegExp(patterns.filter(Boolean).join('|'), 'gm');
}
/**
 * Creates a text formatter for the given options.
 *
 * Regexes from the options are inlined into a single multiline regex,
 * so their flags are ignored, `^` and `$` match line boundaries,
 * and they should not contain capturing groups, backreferences or named groups.
 * @param options - Formatter options.
 * @returns Formatter which replaces issue and user references in a text with links.
 */
function createReferencesFormatter(options) {
    const regex = referencesRegex(options.issuePrefixes, options.issuePattern);
    return (text, context, references) => text.replace(regex, (match, ...args) => {
        const { prefix, issue, user } = args.at(-1);
        if (issue) {
            const issueUrl = options.formatIssueUrl(context, {
                prefix: prefix,
                issue
            });
            if (!issueUrl) {
                return match;
            }
            references?.push(match);
            return elements_link(match, issueUrl);
        }
        if (user) {
            // TODO: investigate why this code exists.
            if (user.includes('/')) {
                return match;
            }
            const userUrl = options.formatUserUrl(context, user);
            if (!userUrl) {
                return match;
            }
            return elements_link(match, userUrl);
        }
        return match;
    });
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoicmVmZXJlbmNlcy5qcyIsInNvdXJjZVJvb3QiOiIiLCJzb3VyY2VzIjpbIi4uL3NyYy9yZWZlcmVuY2VzLnRzIl0sIm5hbWVzIjpbXSwibWFwcGluZ3MiOiJBQUlBLE9BQU8sRUFBRSxJQUFJLEVBQUUsTUFBTSxlQUFlLENBQUE7QUFFcEM7OztHQUdHO0FBQ0gsTUFBTSxpQkFBaUIsR0FBRztJQUN4Qix3REFBd0QsRUFBRSxjQUFjO0lBQ3hFLHlEQUF5RDtJQUN6RCw2RUFBNkU7SUFDN0UscUNBQXFDLEVBQUUsY0FBYztJQUNyRCx5RUFBeUU7SUFDekUsNkVBQTZFO0lBQzdFLCtFQUErRTtJQUMvRSxtRkFBbUY7SUFDbkYsMkhBQTJILEVBQUUsbUJBQW1CO0lBQ2hKLHNGQUFzRjtJQUN0RixxRkFBcUY7SUFDckYsMEJBQTBCO0lBQzFCLG1FQUFtRSxFQUFFLGNBQWM7SUFDbkYsc0NBQXNDLENBQUMsY0FBYztDQUN0RCxDQUFBO0FBQ0QsTUFBTSxXQUFXLEdBQUcsMkNBQTJDLENBQUE7QUFDL0QsTUFBTSxtQkFBbUIsR0FBRyxXQUFXLENBQUE7QUF3Q3ZDOzs7O0dBSUc7QUFDSCxTQUFTLFlBQVksQ0FBQyxNQUFjO0lBQ2xDLE9BQU8sTUFBTSxDQUFDLE9BQU8sQ0FBQyxxQkFBcUIsRUFBRSxNQUFNLENBQUMsQ0FBQTtBQUN0RCxDQUFDO0FBRUQ7Ozs7OztHQU1HO0FBQ0gsU0FBUyxlQUFlLENBQ3RCLGFBQWEsR0FBd0IsRUFBRSxFQUN2QyxZQUFZLEdBQVcsbUJBQW1CO0lBRTFDLE1BQU0sUUFBUSxHQUFHLGFBQWE7U0FDM0IsR0FBRyxDQUFDLE1BQU0sQ0FBQyxFQUFFLENBQUMsQ0FBQyxPQUFPLE1BQU0sS0FBSyxRQUFRLENBQUMsQ0FBQyxDQUFDLFlBQVksQ0FBQyxNQUFNLENBQUMsQ0FBQyxDQUFDLENBQUMsTUFBTSxDQUFDLE1BQU0sQ0FBQyxDQUFDO1NBQ2xGLElBQUksQ0FBQyxHQUFHLENBQUMsQ0FBQTtJQUNaLE1BQU0sUUFBUSxHQUFHO1FBQ2YsR0FBRyxpQkFBaUIsQ0FBQyxHQUFHLENBQUMsT0FBTyxDQUFDLEVBQUUsQ0FBQyxPQUFPLENBQUMsTUFBTSxDQUFDO1FBQ25ELHFFQUFxRTtRQUNyRSxRQUFRLElBQUksYUFBYSxRQUFRLGFBQWEsWUFBWSxDQUFDLE1BQU0sR0FBRztRQUNwRSxXQUFXLENBQUMsTUFBTTtLQUNuQixDQUFBO0lBRUQsT0FBTyxJQUFJLE1BQU0sQ0FBQyxRQUFRLENBQUMsTUFBTSxDQUFDLE9BQU8sQ0FBQyxDQUFDLElBQUksQ0FBQyxHQUFHLENBQUMsRUFBRSxJQUFJLENBQUMsQ0FBQTtBQUM3RCxDQUFDO0FBRUQ7Ozs7Ozs7O0dBUUc7QUFDSCxNQUFNLFVBQVUseUJBQXlCLENBQ3ZDLE9BQTJDO0lBRTNDLE1BQU0sS0FBSyxHQUFHLGVBQWUsQ0FBQyxPQUFPLENBQUMsYUFBYSxFQUFFLE9BQU8sQ0FBQyxZQUFZLENBQUMsQ0FBQTtJQUUxRSxPQUFPLENBQUMsSUFBSSxFQUFFLE9BQU8sRUFBRSxVQUFVLEVBQUUsRUFBRSxDQUFDLElBQUksQ0FBQyxPQUFPLENBQUMsS0FBSyxFQUFFLENBQUMsS0FBSyxFQUFFLEdBQUcsSUFBSSxFQUFFLEVBQUU7UUFDM0UsTUFBTSxFQUNKLE1BQU0sRUFDTixLQUFLLEVBQ0wsSUFBSSxFQUNMLEdBQUcsSUFBSSxDQUFDLEVBQUUsQ0FBQyxDQUFDLENBQUMsQ0FBK0MsQ0FBQTtRQUU3RCxJQUFJLEtBQUssRUFBRSxDQUFDO1lBQ1YsTUFBTSxRQUFRLEdBQUcsT0FBTyxDQUFDLGNBQWMsQ0FBQyxPQUFPLEVBQUU7Z0JBQy9DLE1BQU0sRUFBRSxNQUFnQjtnQkFDeEIsS0FBSzthQUNOLENBQUMsQ0FBQTtZQUVGLElBQUksQ0FBQyxRQUFRLEVBQUUsQ0FBQztnQkFDZCxPQUFPLEtBQUssQ0FBQTtZQUNkLENBQUM7WUFFRCxVQUFVLEVBQUUsSUFBSSxDQUFDLEtBQUssQ0FBQyxDQUFBO1lBRXZCLE9BQU8sSUFBSSxDQUFDLEtBQUssRUFBRSxRQUFRLENBQUMsQ0FBQTtRQUM5QixDQUFDO1FBRUQsSUFBSSxJQUFJLEVBQUUsQ0FBQztZQUNULDBDQUEwQztZQUMxQyxJQUFJLElBQUksQ0FBQyxRQUFRLENBQUMsR0FBRyxDQUFDLEVBQUUsQ0FBQztnQkFDdkIsT0FBTyxLQUFLLENBQUE7WUFDZCxDQUFDO1lBRUQsTUFBTSxPQUFPLEdBQUcsT0FBTyxDQUFDLGFBQWEsQ0FBQyxPQUFPLEVBQUUsSUFBSSxDQUFDLENBQUE7WUFFcEQsSUFBSSxDQUFDLE9BQU8sRUFBRSxDQUFDO2dCQUNiLE9BQU8sS0FBSyxDQUFBO1lBQ2QsQ0FBQztZQUVELE9BQU8sSUFBSSxDQUFDLEtBQUssRUFBRSxPQUFPLENBQUMsQ0FBQTtRQUM3QixDQUFDO1FBRUQsT0FBTyxLQUFLLENBQUE7SUFDZCxDQUFDLENBQUMsQ0FBQTtBQUNKLENBQUMifQ==
;// CONCATENATED MODULE: ./node_modules/@conventional-changelog/template/dist/templates.js

/**
 * Builds a repository URL from template context fields.
 * @param context - Template context.
 * @returns Repository URL.
 */
function repositoryUrl(context) {
    if (context.repository) {
        return elements_url(context.host, context.owner, context.repository);
    }
    return context.repoUrl || '';
}
/**
 * Builds a repository URL for a commit reference.
 * @param context - Template context.
 * @param reference - Commit reference.
 * @returns Reference repository URL.
 */
function referenceRepositoryUrl(context, reference) {
    if (!context.repository) {
        return context.repoUrl || '';
    }
    if (reference.repository) {
        return elements_url(context.host, reference.owner, reference.repository);
    }
    return elements_url(context.host, context.owner, context.repository);
}
/**
 * Builds a release comparison URL and encodes tag names as URL path segments.
 * @param context - Template context.
 * @returns Release comparison URL.
 */
function compareUrl(context) {
    const previousTag = encodeURIComponent(context.previousTag || '');
    const currentTag = encodeURIComponent(context.currentTag || '');
    return elements_url(repositoryUrl(context), context.compare || 'compare', `${previousTag}...${currentTag}`);
}
const BREAKING_CHANGE_KEYWORDS = ['BREAKING CHANGE', 'BREAKING-CHANGE'];
const BREAKING_CHANGES_TITLE = 'BREAKING CHANGES';
/**
 * Renders a note group title.
 * Breaking change keywords are merged into a single title,
 * every other keyword is uppercased to group its spellings together.
 * @param title - Note title as it was written in a commit.
 * @returns Note group title.
 */
function noteTitle(title) {
    const upperCaseTitle = title.toUpperCase();
    return BREAKING_CHANGE_KEYWORDS.includes(upperCaseTitle)
        ? BREAKING_CHANGES_TITLE
        : upperCaseTitle;
}
/**
 * Checks if a note is a breaking change note.
 * @param note - Commit note.
 * @returns Is it a breaking change note.
 */
function isBreakingNote(note) {
    return noteTitle(note.title) === BREAKING_CHANGES_TITLE;
}
/**
 * Renders a commit reference label.
 * @param reference - Commit reference.
 * @returns Commit reference label.
 */
function reference(reference) {
    return elements_strings(reference.owner && `${reference.owner}/`, reference.repository, reference.issue && `${reference.prefix || '#'}${reference.issue}`);
}
/**
 * Renders the default changelog header.
 * @param context - Template context.
 * @returns Changelog header.
 */
function headerPartial({ isPatch, title, version, date }) {
    const versionText = words(version, title && `"${title}"`, date && `(${date})`);
    return heading(2, isPatch ? small(versionText) : versionText);
}
/**
 * Renders the default changelog preamble.
 * @param context - Template context.
 * @returns Changelog preamble.
 */
function preamblePartial({ preamble }) {
    return strings(preamble);
}
/**
 * Renders the default changelog footer.
 * @param context - Template context.
 * @returns Changelog footer.
 */
function footerPartial({ noteGroups }) {
    return each(noteGroups, group => segments(heading(3, group.title), list(group.notes, note => note.text)), newline(2));
}
/**
 * Renders the default changelog commit line.
 * @param context - Template context.
 * @param commit - Transformed commit.
 * @returns Changelog commit line.
 */
function commitPartial(context, commit) {
    const { linkReferences, issue, commit: commitUrlPath } = context;
    const { hash, references, header } = commit;
    const commitLink = hash
        ? linkReferences
            ? `(${link(hash, url(repositoryUrl(context), commitUrlPath, hash))})`
            : hash
        : '';
    const renderedReferences = each(references, (linkReference) => {
        if (linkReferences) {
            return link(reference(linkReference), url(referenceRepositoryUrl(context, linkReference), issue, linkReference.issue));
        }
        return reference(linkReference);
    }, ' ');
    return strings(words(header, commitLink), renderedReferences && `, closes ${renderedReferences}`);
}
/**
 * Renders the default changelog template.
 * @param context - Template context.
 * @returns Changelog text.
 */
function template(context) {
    const { headerPartial, preamblePartial, commitPartial, footerPartial, commitGroups } = context;
    return segments(headerPartial(context), preamblePartial(context), each(commitGroups, group => list(group.commits, commit => commitPartial(context, commit))), footerPartial(context));
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoidGVtcGxhdGVzLmpzIiwic291cmNlUm9vdCI6IiIsInNvdXJjZXMiOlsiLi4vc3JjL3RlbXBsYXRlcy50cyJdLCJuYW1lcyI6W10sIm1hcHBpbmdzIjoiQUFPQSxPQUFPLEVBQ0wsSUFBSSxFQUNKLElBQUksRUFDSixJQUFJLEVBQ0osS0FBSyxFQUNMLE9BQU8sRUFDUCxRQUFRLEVBQ1IsT0FBTyxFQUNQLEtBQUssRUFDTCxPQUFPLEVBQ1AsR0FBRyxFQUNKLE1BQU0sZUFBZSxDQUFBO0FBRXRCOzs7O0dBSUc7QUFDSCxNQUFNLFVBQVUsYUFBYSxDQUMzQixPQUFxQztJQUVyQyxJQUFJLE9BQU8sQ0FBQyxVQUFVLEVBQUUsQ0FBQztRQUN2QixPQUFPLEdBQUcsQ0FBQyxPQUFPLENBQUMsSUFBSSxFQUFFLE9BQU8sQ0FBQyxLQUFLLEVBQUUsT0FBTyxDQUFDLFVBQVUsQ0FBQyxDQUFBO0lBQzdELENBQUM7SUFFRCxPQUFPLE9BQU8sQ0FBQyxPQUFPLElBQUksRUFBRSxDQUFBO0FBQzlCLENBQUM7QUFFRDs7Ozs7R0FLRztBQUNILE1BQU0sVUFBVSxzQkFBc0IsQ0FDcEMsT0FBcUMsRUFDckMsU0FBMEI7SUFFMUIsSUFBSSxDQUFDLE9BQU8sQ0FBQyxVQUFVLEVBQUUsQ0FBQztRQUN4QixPQUFPLE9BQU8sQ0FBQyxPQUFPLElBQUksRUFBRSxDQUFBO0lBQzlCLENBQUM7SUFFRCxJQUFJLFNBQVMsQ0FBQyxVQUFVLEVBQUUsQ0FBQztRQUN6QixPQUFPLEdBQUcsQ0FBQyxPQUFPLENBQUMsSUFBSSxFQUFFLFNBQVMsQ0FBQyxLQUFLLEVBQUUsU0FBUyxDQUFDLFVBQVUsQ0FBQyxDQUFBO0lBQ2pFLENBQUM7SUFFRCxPQUFPLEdBQUcsQ0FBQyxPQUFPLENBQUMsSUFBSSxFQUFFLE9BQU8sQ0FBQyxLQUFLLEVBQUUsT0FBTyxDQUFDLFVBQVUsQ0FBQyxDQUFBO0FBQzdELENBQUM7QUFFRDs7OztHQUlHO0FBQ0gsTUFBTSxVQUFVLFVBQVUsQ0FDeEIsT0FBcUM7SUFFckMsTUFBTSxXQUFXLEdBQUcsa0JBQWtCLENBQUMsT0FBTyxDQUFDLFdBQVcsSUFBSSxFQUFFLENBQUMsQ0FBQTtJQUNqRSxNQUFNLFVBQVUsR0FBRyxrQkFBa0IsQ0FBQyxPQUFPLENBQUMsVUFBVSxJQUFJLEVBQUUsQ0FBQyxDQUFBO0lBRS9ELE9BQU8sR0FBRyxDQUNSLGFBQWEsQ0FBQyxPQUFPLENBQUMsRUFDdEIsT0FBTyxDQUFDLE9BQU8sSUFBSSxTQUFTLEVBQzVCLEdBQUcsV0FBVyxNQUFNLFVBQVUsRUFBRSxDQUNqQyxDQUFBO0FBQ0gsQ0FBQztBQUVELE1BQU0sQ0FBQyxNQUFNLHdCQUF3QixHQUFHLENBQUMsaUJBQWlCLEVBQUUsaUJBQWlCLENBQUMsQ0FBQTtBQUM5RSxNQUFNLENBQUMsTUFBTSxzQkFBc0IsR0FBRyxrQkFBa0IsQ0FBQTtBQUV4RDs7Ozs7O0dBTUc7QUFDSCxNQUFNLFVBQVUsU0FBUyxDQUFDLEtBQWE7SUFDckMsTUFBTSxjQUFjLEdBQUcsS0FBSyxDQUFDLFdBQVcsRUFBRSxDQUFBO0lBRTFDLE9BQU8sd0JBQXdCLENBQUMsUUFBUSxDQUFDLGNBQWMsQ0FBQztRQUN0RCxDQUFDLENBQUMsc0JBQXNCO1FBQ3hCLENBQUMsQ0FBQyxjQUFjLENBQUE7QUFDcEIsQ0FBQztBQUVEOzs7O0dBSUc7QUFDSCxNQUFNLFVBQVUsY0FBYyxDQUFDLElBQWdCO0lBQzdDLE9BQU8sU0FBUyxDQUFDLElBQUksQ0FBQyxLQUFLLENBQUMsS0FBSyxzQkFBc0IsQ0FBQTtBQUN6RCxDQUFDO0FBRUQ7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxTQUFTLENBQUMsU0FBMEI7SUFDbEQsT0FBTyxPQUFPLENBQ1osU0FBUyxDQUFDLEtBQUssSUFBSSxHQUFHLFNBQVMsQ0FBQyxLQUFLLEdBQUcsRUFDeEMsU0FBUyxDQUFDLFVBQVUsRUFDcEIsU0FBUyxDQUFDLEtBQUssSUFBSSxHQUFHLFNBQVMsQ0FBQyxNQUFNLElBQUksR0FBRyxHQUFHLFNBQVMsQ0FBQyxLQUFLLEVBQUUsQ0FDbEUsQ0FBQTtBQUNILENBQUM7QUFFRDs7OztHQUlHO0FBQ0gsTUFBTSxVQUFVLGFBQWEsQ0FBcUQsRUFDaEYsT0FBTyxFQUNQLEtBQUssRUFDTCxPQUFPLEVBQ1AsSUFBSSxFQUN5QjtJQUM3QixNQUFNLFdBQVcsR0FBRyxLQUFLLENBQ3ZCLE9BQU8sRUFDUCxLQUFLLElBQUksSUFBSSxLQUFLLEdBQUcsRUFDckIsSUFBSSxJQUFJLElBQUksSUFBSSxHQUFHLENBQ3BCLENBQUE7SUFFRCxPQUFPLE9BQU8sQ0FBQyxDQUFDLEVBQUUsT0FBTyxDQUFDLENBQUMsQ0FBQyxLQUFLLENBQUMsV0FBVyxDQUFDLENBQUMsQ0FBQyxDQUFDLFdBQVcsQ0FBQyxDQUFBO0FBQy9ELENBQUM7QUFFRDs7OztHQUlHO0FBQ0gsTUFBTSxVQUFVLGVBQWUsQ0FDN0IsRUFBRSxRQUFRLEVBQWdDO0lBRTFDLE9BQU8sT0FBTyxDQUFDLFFBQVEsQ0FBQyxDQUFBO0FBQzFCLENBQUM7QUFFRDs7OztHQUlHO0FBQ0gsTUFBTSxVQUFVLGFBQWEsQ0FDM0IsRUFBRSxVQUFVLEVBQWdDO0lBRTVDLE9BQU8sSUFBSSxDQUNULFVBQVUsRUFDVixLQUFLLENBQUMsRUFBRSxDQUFDLFFBQVEsQ0FDZixPQUFPLENBQUMsQ0FBQyxFQUFFLEtBQUssQ0FBQyxLQUFLLENBQUMsRUFDdkIsSUFBSSxDQUNGLEtBQUssQ0FBQyxLQUFLLEVBQ1gsSUFBSSxDQUFDLEVBQUUsQ0FBQyxJQUFJLENBQUMsSUFBSSxDQUNsQixDQUNGLEVBQ0QsT0FBTyxDQUFDLENBQUMsQ0FBQyxDQUNYLENBQUE7QUFDSCxDQUFDO0FBRUQ7Ozs7O0dBS0c7QUFDSCxNQUFNLFVBQVUsYUFBYSxDQUMzQixPQUFxQyxFQUNyQyxNQUFpQztJQUVqQyxNQUFNLEVBQ0osY0FBYyxFQUNkLEtBQUssRUFDTCxNQUFNLEVBQUUsYUFBYSxFQUN0QixHQUFHLE9BQU8sQ0FBQTtJQUNYLE1BQU0sRUFDSixJQUFJLEVBQ0osVUFBVSxFQUNWLE1BQU0sRUFDUCxHQUFHLE1BQU0sQ0FBQTtJQUNWLE1BQU0sVUFBVSxHQUFHLElBQUk7UUFDckIsQ0FBQyxDQUFDLGNBQWM7WUFDZCxDQUFDLENBQUMsSUFBSSxJQUFJLENBQUMsSUFBSSxFQUFFLEdBQUcsQ0FBQyxhQUFhLENBQUMsT0FBTyxDQUFDLEVBQUUsYUFBYSxFQUFFLElBQUksQ0FBQyxDQUFDLEdBQUc7WUFDckUsQ0FBQyxDQUFDLElBQUk7UUFDUixDQUFDLENBQUMsRUFBRSxDQUFBO0lBQ04sTUFBTSxrQkFBa0IsR0FBRyxJQUFJLENBQzdCLFVBQVUsRUFDVixDQUFDLGFBQWEsRUFBRSxFQUFFO1FBQ2hCLElBQUksY0FBYyxFQUFFLENBQUM7WUFDbkIsT0FBTyxJQUFJLENBQ1QsU0FBUyxDQUFDLGFBQWEsQ0FBQyxFQUN4QixHQUFHLENBQUMsc0JBQXNCLENBQUMsT0FBTyxFQUFFLGFBQWEsQ0FBQyxFQUFFLEtBQUssRUFBRSxhQUFhLENBQUMsS0FBSyxDQUFDLENBQ2hGLENBQUE7UUFDSCxDQUFDO1FBRUQsT0FBTyxTQUFTLENBQUMsYUFBYSxDQUFDLENBQUE7SUFDakMsQ0FBQyxFQUNELEdBQUcsQ0FDSixDQUFBO0lBRUQsT0FBTyxPQUFPLENBQ1osS0FBSyxDQUNILE1BQU0sRUFDTixVQUFVLENBQ1gsRUFDRCxrQkFBa0IsSUFBSSxZQUFZLGtCQUFrQixFQUFFLENBQ3ZELENBQUE7QUFDSCxDQUFDO0FBRUQ7Ozs7R0FJRztBQUNILE1BQU0sVUFBVSxRQUFRLENBQ3RCLE9BQXFDO0lBRXJDLE1BQU0sRUFDSixhQUFhLEVBQ2IsZUFBZSxFQUNmLGFBQWEsRUFDYixhQUFhLEVBQ2IsWUFBWSxFQUNiLEdBQUcsT0FBTyxDQUFBO0lBRVgsT0FBTyxRQUFRLENBQ2IsYUFBYSxDQUFDLE9BQU8sQ0FBQyxFQUN0QixlQUFlLENBQUMsT0FBTyxDQUFDLEVBQ3hCLElBQUksQ0FDRixZQUFZLEVBQ1osS0FBSyxDQUFDLEVBQUUsQ0FBQyxJQUFJLENBQ1gsS0FBSyxDQUFDLE9BQU8sRUFDYixNQUFNLENBQUMsRUFBRSxDQUFDLGFBQWEsQ0FBQyxPQUFPLEVBQUUsTUFBTSxDQUFDLENBQ3pDLENBQ0YsRUFDRCxhQUFhLENBQUMsT0FBTyxDQUFDLENBQ3ZCLENBQUE7QUFDSCxDQUFDIn0=
;// CONCATENATED MODULE: ./node_modules/@conventional-changelog/template/dist/legacy.js
/**
 * Creates writer options which make legacy handlebars-based writers
 * (`conventional-changelog-writer@8` and older) fail loudly instead of
 * silently rendering an empty changelog when a mixed-versions install
 * resolves a modern preset against them.
 * Legacy writers compile the `mainTemplate` option with handlebars,
 * where rendering the planted template triggers the `helperMissing` hook,
 * which throws an error with the message from the template.
 * Modern writers have no `mainTemplate` option and ignore the value,
 * and a string survives the option merges of downstream tooling,
 * so the guard reaches legacy writers even through cloned options.
 * The message must not contain `]` characters to stay a valid
 * handlebars segment literal.
 * @param preset - Preset package name to mention in the error message.
 * @returns Writer options to spread into preset writer options.
 */
function createLegacyWriterGuard(preset) {
    return {
        mainTemplate: `{{[${preset} requires conventional-changelog-writer@9 or newer (conventional-changelog@8 or newer). Your changelog tooling loaded an older writer which cannot render this preset. Update the tooling or use an older major version of the preset.] true}}`
    };
}
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJmaWxlIjoibGVnYWN5LmpzIiwic291cmNlUm9vdCI6IiIsInNvdXJjZXMiOlsiLi4vc3JjL2xlZ2FjeS50cyJdLCJuYW1lcyI6W10sIm1hcHBpbmdzIjoiQUFBQTs7Ozs7Ozs7Ozs7Ozs7O0dBZUc7QUFDSCxNQUFNLFVBQVUsdUJBQXVCLENBQUMsTUFBYztJQUNwRCxPQUFPO1FBQ0wsWUFBWSxFQUFFLE1BQU0sTUFBTSxnUEFBZ1A7S0FDM1EsQ0FBQTtBQUNILENBQUMifQ==
;// CONCATENATED MODULE: ./node_modules/conventional-changelog-angular/src/templates.js


function templates_headerPartial(context) {
  const {
    isPatch,
    linkCompare,
    version,
    title,
    date
  } = context
  const versionText = linkCompare
    ? elements_link(version, compareUrl(context))
    : version

  return elements_heading(
    Boolean(isPatch) + 1,
    elements_words(
      versionText,
      title && `"${title}"`,
      date && `(${date})`
    )
  )
}

function templates_preamblePartial(context) {
  return elements_strings(context.preamble)
}

function templates_commitPartial(context, commit) {
  const {
    linkReferences,
    issue,
    commit: commitUrlPath
  } = context
  const {
    scope,
    subject,
    header,
    shortHash,
    hash,
    references
  } = commit
  const commitLink =
    hash
      ? linkReferences
        ? `(${elements_link(shortHash, elements_url(repositoryUrl(context), commitUrlPath, hash))})`
        : shortHash
      : ''
  const renderedReferences = elements_each(
    references,
    (linkReference) => {
      if (linkReferences) {
        return elements_link(
          reference(linkReference),
          elements_url(referenceRepositoryUrl(context, linkReference), issue, linkReference.issue)
        )
      }

      return reference(linkReference)
    },
    ' '
  )

  return elements_strings(
    elements_words(
      scope && bold(`${scope}:`),
      subject || header || '',
      commitLink
    ),
    renderedReferences && `, closes ${renderedReferences}`
  )
}

function templates_footerPartial({ noteGroups }) {
  return elements_each(
    noteGroups,
    group => elements_segments(
      elements_heading(3, group.title),
      elements_list(
        group.notes,
        note => elements_words(
          note.commit.scope && bold(`${note.commit.scope}:`),
          note.text
        )
      )
    ),
    elements_newline(2)
  )
}

function templates_template(context) {
  const {
    headerPartial,
    preamblePartial,
    commitPartial,
    footerPartial,
    commitGroups
  } = context

  return elements_segments(
    headerPartial(context),
    preamblePartial(context),
    elements_each(
      commitGroups,
      group => elements_segments(
        group.title && elements_heading(3, group.title),
        elements_list(
          group.commits,
          commit => commitPartial(context, commit)
        )
      ),
      elements_newline(2)
    ),
    footerPartial(context)
  )
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-angular/src/writer.js



const COMMIT_HASH_LENGTH = 7
const formatReferences = createReferencesFormatter({
  issuePrefixes: ['#'],
  issuePattern: /[0-9]+/,
  formatIssueUrl: (context, reference) => {
    const repositoryUrl = referenceRepositoryUrl(context, reference)

    // without a repository url there is nothing to link to
    return repositoryUrl
      ? elements_url(repositoryUrl, context.issue || 'issues', reference.issue)
      : ''
  },
  formatUserUrl: (context, user) => (context.host
    ? elements_url(context.host, user)
    : '')
})

function compareNotes(a, b) {
  return (a.title || '').localeCompare(b.title || '')
    || (a.text || '').localeCompare(b.text || '')
}

function createWriterOpts() {
  return {
    ...createLegacyWriterGuard('conventional-changelog-angular'),
    template: templates_template,
    headerPartial: templates_headerPartial,
    preamblePartial: templates_preamblePartial,
    commitPartial: templates_commitPartial,
    footerPartial: templates_footerPartial,
    transform: (commit, context) => {
      let discard = true
      const notes = commit.notes.map((note) => {
        discard = false

        return {
          ...note,
          title: noteTitle(note.title),
          text: formatReferences(note.text, context)
        }
      })
      let { type } = commit

      if (commit.type === 'feat') {
        type = 'Features'
      } else if (commit.type === 'fix') {
        type = 'Bug Fixes'
      } else if (commit.type === 'perf') {
        type = 'Performance Improvements'
      } else if (commit.type === 'revert' || commit.revert) {
        type = 'Reverts'
      } else if (discard) {
        return undefined
      } else if (commit.type === 'docs') {
        type = 'Documentation'
      } else if (commit.type === 'style') {
        type = 'Styles'
      } else if (commit.type === 'refactor') {
        type = 'Code Refactoring'
      } else if (commit.type === 'test') {
        type = 'Tests'
      } else if (commit.type === 'build') {
        type = 'Build System'
      } else if (commit.type === 'ci') {
        type = 'Continuous Integration'
      }

      const scope = commit.scope === '*' ? '' : commit.scope
      const shortHash = typeof commit.hash === 'string'
        ? commit.hash.substring(0, COMMIT_HASH_LENGTH)
        : commit.shortHash
      const issues = []
      let { subject } = commit

      if (typeof subject === 'string') {
        // Issue and user URLs.
        subject = formatReferences(subject, context, issues)
      }

      // remove references that already appear in the subject
      const references = commit.references.filter(reference => !issues.includes(reference.prefix + reference.issue))

      return {
        notes,
        type,
        scope,
        shortHash,
        subject,
        references
      }
    },
    groupBy: 'type',
    commitGroupsSort: 'title',
    commitsSort: ['scope', 'subject'],
    noteGroupsSort: 'title',
    notesSort: compareNotes
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-angular/src/whatBump.js


function whatBump(commits) {
  let level = 2
  let breakings = 0
  let features = 0

  commits.forEach((commit) => {
    // only breaking change notes affect the version,
    // any other note keyword is just a changelog section
    const breakingNotes = commit.notes.filter(isBreakingNote)

    if (breakingNotes.length > 0) {
      breakings += breakingNotes.length
      level = 0
    } else if (commit.type === 'feat') {
      features += 1

      if (level === 2) {
        level = 1
      }
    }
  })

  return {
    level,
    reason: breakings === 1
      ? `There is ${breakings} BREAKING CHANGE and ${features} features`
      : `There are ${breakings} BREAKING CHANGES and ${features} features`
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-angular/src/index.js




function createPreset(config) {
  return {
    commits: {
      ignore: config?.ignoreCommits,
      merges: false
    },
    parser: createParserOpts(),
    writer: createWriterOpts(),
    whatBump: whatBump
  }
}


/***/ }),

/***/ 2051:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ createPreset)
});

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-atom/src/parser.js
function createParserOpts() {
  return {
    headerPattern: /^(:.*?:) (.*)$/,
    headerCorrespondence: ['emoji', 'shortDesc']
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-atom/src/templates.js
const mainTemplate = `{{> header}}

{{#each commitGroups}}

{{#if title}}
### {{title}}

{{/if}}
{{#each commits}}
{{> commit root=@root}}
{{/each}}
{{/each}}
`

const headerPartial = `{{#if isPatch}}##{{else}}#{{/if}} {{#if @root.linkCompare}}[{{version}}]({{@root.host}}/{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}/compare/{{previousTag}}...{{currentTag}}){{else}}{{version}}{{/if}}{{#if title}} "{{title}}"{{/if}}{{#if date}} ({{date}}){{/if}}
`

const commitPartial = `* {{#if shortDesc}}{{shortDesc}}{{else}}{{header}}{{/if}}

{{~!-- commit hash --}} {{#if @root.linkReferences}}([{{shortHash}}]({{#if @root.host}}{{@root.host}}/{{/if}}{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}/{{@root.commit}}/{{hash}})){{else}}{{shortHash~}}{{/if}}

{{~!-- commit references --}}{{#if references}}, closes{{~#each references}} {{#if @root.linkReferences}}[{{#if this.owner}}{{this.owner}}/{{/if}}{{this.repository}}#{{this.issue}}]({{#if @root.host}}{{@root.host}}/{{/if}}{{#if this.repository}}{{#if this.owner}}{{this.owner}}/{{/if}}{{this.repository}}{{else}}{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}{{/if}}/{{@root.issue}}/{{this.issue}}){{else}}{{#if this.owner}}{{this.owner}}/{{/if}}{{this.repository}}#{{this.issue}}{{/if}}{{/each}}{{/if}}
`

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-atom/src/writer.js


const COMMIT_HASH_LENGTH = 7
const EMOJI_LENGTH = 72

function createWriterOpts() {
  return {
    mainTemplate: mainTemplate,
    headerPartial: headerPartial,
    commitPartial: commitPartial,
    transform: (commit) => {
      if (!commit.emoji || typeof commit.emoji !== 'string') {
        return undefined
      }

      const emoji = commit.emoji.substring(0, EMOJI_LENGTH)
      const emojiLength = emoji.length
      const shortHash = typeof commit.hash === 'string'
        ? commit.hash.substring(0, COMMIT_HASH_LENGTH)
        : commit.shortHash
      const shortDesc = typeof commit.shortDesc === 'string'
        ? commit.shortDesc.substring(0, EMOJI_LENGTH - emojiLength)
        : undefined

      return {
        emoji,
        shortHash,
        shortDesc
      }
    },
    groupBy: 'emoji',
    commitGroupsSort: 'title',
    commitsSort: ['emoji', 'shortDesc']
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-atom/src/whatBump.js
function whatBump(commits) {
  let level = 2
  let breakings = 0
  let features = 0

  commits.forEach((commit) => {
    if (commit.notes.length > 0) {
      breakings += commit.notes.length
      level = 0
    } else if (commit.type === 'feat') {
      features += 1

      if (level === 2) {
        level = 1
      }
    }
  })

  return {
    level,
    reason: `There are ${breakings} BREAKING CHANGES and ${features} features`
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-atom/src/index.js




function createPreset() {
  return {
    parser: createParserOpts(),
    writer: createWriterOpts(),
    whatBump: whatBump
  }
}


/***/ }),

/***/ 886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ createPreset)
});

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-codemirror/src/parser.js
function createParserOpts() {
  return {
    headerPattern: /^\[(.*?)(?: (.*))?] (.*)$/,
    headerCorrespondence: [
      'language',
      'type',
      'message'
    ]
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-codemirror/src/templates.js
const mainTemplate = `{{> header}}

{{#each commitGroups}}

{{#if title}}
### {{title}}

{{/if}}
{{#each commits}}
{{> commit root=@root}}
{{/each}}
{{/each}}
`

const headerPartial = `{{#if isPatch}}##{{else}}#{{/if}} {{#if @root.linkCompare}}[{{version}}]({{@root.host}}/{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}/compare/{{previousTag}}...{{currentTag}}){{else}}{{version}}{{/if}}{{#if title}} "{{title}}"{{/if}}{{#if date}} ({{date}}){{/if}}
`

const commitPartial = `{{#if type}}**{{type}}** {{/if}}{{message}}

{{~!-- commit hash --}} {{#if @root.linkReferences}}([{{shortHash}}]({{#if @root.host}}{{@root.host}}/{{/if}}{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}/{{@root.commit}}/{{hash}})){{else}}{{shortHash~}}{{/if}}

{{~!-- commit references --}}{{#if references}}, closes{{~#each references}} {{#if @root.linkReferences}}[{{#if this.owner}}{{this.owner}}/{{/if}}{{this.repository}}#{{this.issue}}]({{#if @root.host}}{{@root.host}}/{{/if}}{{#if this.repository}}{{#if this.owner}}{{this.owner}}/{{/if}}{{this.repository}}{{else}}{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}{{/if}}/{{@root.issue}}/{{this.issue}}){{else}}{{#if this.owner}}{{this.owner}}/{{/if}}{{this.repository}}#{{this.issue}}{{/if}}{{/each}}{{/if}}
`

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-codemirror/src/writer.js


const COMMIT_HASH_LENGTH = 7

function createWriterOpts() {
  return {
    mainTemplate: mainTemplate,
    headerPartial: headerPartial,
    commitPartial: commitPartial,
    transform: (commit) => {
      if (!commit.language) {
        return undefined
      }

      const shortHash = typeof commit.hash === 'string'
        ? commit.hash.substring(0, COMMIT_HASH_LENGTH)
        : commit.shortHash

      return {
        shortHash
      }
    },
    groupBy: 'language',
    commitGroupsSort: 'title',
    commitsSort: [
      'language',
      'type',
      'message'
    ]
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-codemirror/src/whatBump.js
function whatBump(commits) {
  let level = 2
  let breakings = 0
  let features = 0

  commits.forEach((commit) => {
    if (commit.notes.length > 0) {
      breakings += commit.notes.length
      level = 0
    } else if (commit.type === 'feat') {
      features += 1

      if (level === 2) {
        level = 1
      }
    }
  })

  return {
    level,
    reason: `There are ${breakings} BREAKING CHANGES and ${features} features`
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-codemirror/src/index.js




function createPreset() {
  return {
    parser: createParserOpts(),
    writer: createWriterOpts(),
    whatBump: whatBump
  }
}


/***/ }),

/***/ 7351:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ createPreset)
});

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-ember/src/parser.js
function createParserOpts() {
  return {
    mergePattern: /^Merge pull request #(.*) from .*$/,
    mergeCorrespondence: ['pr'],
    headerPattern: /^\[(.*) (.*)] (.*)$/,
    headerCorrespondence: [
      'tag',
      'taggedAs',
      'message'
    ]
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-ember/src/templates.js
const mainTemplate = `{{> header}}

{{#each commitGroups}}

{{#if title}}
### {{title}}

{{/if}}
{{#each commits}}
{{> commit root=@root}}
{{/each}}
{{/each}}
`

const headerPartial = `{{#if isPatch}}##{{else}}#{{/if}} {{#if @root.linkCompare}}[{{version}}]({{@root.host}}/{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}/compare/{{previousTag}}...{{currentTag}}){{else}}{{version}}{{/if}}{{#if title}} "{{title}}"{{/if}}{{#if date}} ({{date}}){{/if}}
`

const commitPartial = `{{!-- pr reference --}}- {{#if pr}}[{{pr}}]({{#if @root.host}}{{@root.host}}/{{/if}}{{#if this.repository}}{{#if this.owner}}{{this.owner}}/{{/if}}{{this.repository}}{{else}}{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}{{/if}}/pull/{{pr}}){{/if}}

{{~!-- message --}} **{{taggedAs}}** {{message}}
`

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-ember/src/writer.js


const COMMIT_HASH_LENGTH = 7

function createWriterOpts() {
  return {
    mainTemplate: mainTemplate,
    headerPartial: headerPartial,
    commitPartial: commitPartial,
    transform: (commit) => {
      if (!commit.pr) {
        return undefined
      }

      let { tag } = commit

      if (commit.tag === 'BUGFIX') {
        tag = 'Bug Fixes'
      } else if (commit.tag === 'CLEANUP') {
        tag = 'Cleanup'
      } else if (commit.tag === 'FEATURE') {
        tag = 'Features'
      } else if (commit.tag === 'DOC') {
        tag = 'Documentation'
      } else if (commit.tag === 'SECURITY') {
        tag = 'Security'
      } else {
        return undefined
      }

      const shortHash = typeof commit.hash === 'string'
        ? commit.hash.substring(0, COMMIT_HASH_LENGTH)
        : commit.shortHash

      return {
        tag,
        shortHash
      }
    },
    groupBy: 'tag',
    commitGroupsSort: 'title',
    commitsSort: [
      'tag',
      'taggedAs',
      'message'
    ]
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-ember/src/whatBump.js
function whatBump(commits) {
  let level = 2
  let breakings = 0
  let features = 0

  commits.forEach((commit) => {
    if (commit.notes.length > 0) {
      breakings += commit.notes.length
      level = 0
    } else if (commit.type === 'feat') {
      features += 1

      if (level === 2) {
        level = 1
      }
    }
  })

  return {
    level,
    reason: `There are ${breakings} BREAKING CHANGES and ${features} features`
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-ember/src/index.js




function createPreset() {
  return {
    commits: {
      merges: false
    },
    parser: createParserOpts(),
    writer: createWriterOpts(),
    whatBump: whatBump
  }
}


/***/ }),

/***/ 7243:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ createPreset)
});

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-eslint/src/parser.js
function createParserOpts() {
  return {
    headerPattern: /^(\w*):\s*(.*)$/,
    headerCorrespondence: ['tag', 'message']
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-eslint/src/templates.js
const mainTemplate = `{{> header}}

{{#each commitGroups}}

{{#if title}}
### {{title}}

{{/if}}
{{#each commits}}
{{> commit root=@root}}
{{/each}}
{{/each}}
`

const headerPartial = `{{#if isPatch}}##{{else}}#{{/if}} {{#if @root.linkCompare}}[{{version}}]({{@root.host}}/{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}/compare/{{previousTag}}...{{currentTag}}){{else}}{{version}}{{/if}}{{#if title}} "{{title}}"{{/if}}{{#if date}} ({{date}}){{/if}}
`

const commitPartial = `* {{#if message}}{{message}}{{else}}{{header}}{{/if}}

{{~!-- commit hash --}} {{#if @root.linkReferences}}([{{shortHash}}]({{#if @root.host}}{{@root.host}}/{{/if}}{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}/{{@root.commit}}/{{hash}})){{else}}{{hash~}}{{/if}}

{{~!-- commit references --}}{{#if references}}, closes{{~#each references}} {{#if @root.linkReferences}}[{{#if this.owner}}{{this.owner}}/{{/if}}{{this.repository}}#{{this.issue}}]({{#if @root.host}}{{@root.host}}/{{/if}}{{#if this.repository}}{{#if this.owner}}{{this.owner}}/{{/if}}{{this.repository}}{{else}}{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}{{/if}}/{{@root.issue}}/{{this.issue}}){{else}}{{#if this.owner}}{{this.owner}}/{{/if}}{{this.repository}}#{{this.issue}}{{/if}}{{/each}}{{/if}}
`

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-eslint/src/writer.js


const COMMIT_HASH_LENGTH = 7

function createWriterOpts() {
  return {
    mainTemplate: mainTemplate,
    headerPartial: headerPartial,
    commitPartial: commitPartial,
    transform: (commit) => {
      if (!commit.tag || typeof commit.tag !== 'string') {
        return undefined
      }

      const shortHash = commit.hash.substring(0, COMMIT_HASH_LENGTH)

      return {
        shortHash
      }
    },
    groupBy: 'tag',
    commitGroupsSort: 'title',
    commitsSort: ['tag', 'message']
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-eslint/src/whatBump.js
function whatBump(commits) {
  let level = 2
  let breakings = 0
  let features = 0

  commits.forEach((commit) => {
    if (!commit.tag) {
      return
    }

    if (commit.tag.toLowerCase() === 'breaking') {
      breakings += 1
      level = 0
    } else if (commit.tag.toLowerCase() === 'new') {
      features += 1

      if (level === 2) {
        level = 1
      }
    }
  })

  return {
    level,
    reason: `There are ${breakings} breaking changes and ${features} features`
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-eslint/src/index.js




function createPreset() {
  return {
    parser: createParserOpts(),
    writer: createWriterOpts(),
    whatBump: whatBump
  }
}


/***/ }),

/***/ 4286:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ createPreset)
});

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-express/src/parser.js
function createParserOpts() {
  return {
    headerPattern: /^(\w*): (.*)$/,
    headerCorrespondence: ['component', 'shortDesc']
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-express/src/templates.js
const mainTemplate = `{{> header}}

{{#each commitGroups}}

{{#if title}}
### {{title}}

{{/if}}
{{#each commits}}
{{> commit root=@root}}
{{/each}}
{{/each}}
`

const headerPartial = `{{#if version}}{{#if @root.linkCompare}}[{{version}}]({{@root.host}}/{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}/compare/{{previousTag}}...{{currentTag}}){{else}}{{version}}{{/if}} / {{/if}}{{date}}
===================
`

const commitPartial = `* {{#if shortDesc}}{{shortDesc}}{{else}}{{header}}{{/if}}
{{#if body}}

{{body}}

{{/if}}
{{!-- commit references --}}{{#if references}}
  Closes{{~#each references}} {{#if @root.linkReferences}}[{{#if this.owner}}{{this.owner}}/{{/if}}{{this.repository}}#{{this.issue}}]({{#if @root.host}}{{@root.host}}/{{/if}}{{#if this.repository}}{{#if this.owner}}{{this.owner}}/{{/if}}{{this.repository}}{{else}}{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}{{/if}}/{{@root.issue}}/{{this.issue}}){{else}}{{this.repository}}#{{this.issue}}{{/if}}{{/each}}
{{/if}}
`

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-express/src/writer.js


function createWriterOpts() {
  return {
    mainTemplate: mainTemplate,
    headerPartial: headerPartial,
    commitPartial: commitPartial,
    transform: (commit) => {
      let { component } = commit

      if (commit.component === 'perf') {
        component = 'Performance'
      } else if (commit.component === 'deps') {
        component = 'Dependencies'
      } else {
        return undefined
      }

      return {
        component
      }
    },
    groupBy: 'component',
    commitGroupsSort: 'title',
    commitsSort: ['component', 'shortDesc']
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-express/src/whatBump.js
function whatBump(commits) {
  let level = 2
  let breakings = 0
  let features = 0

  commits.forEach((commit) => {
    if (commit.notes.length > 0) {
      breakings += commit.notes.length
      level = 0
    } else if (commit.type === 'feat') {
      features += 1

      if (level === 2) {
        level = 1
      }
    }
  })

  return {
    level,
    reason: `There are ${breakings} BREAKING CHANGES and ${features} features`
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-express/src/index.js




function createPreset() {
  return {
    parser: createParserOpts(),
    writer: createWriterOpts(),
    whatBump: whatBump
  }
}


/***/ }),

/***/ 8034:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ createPreset)
});

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-jquery/src/parser.js
function createParserOpts() {
  return {
    headerPattern: /^(\w*): (.*)$/,
    headerCorrespondence: ['component', 'shortDesc']
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-jquery/src/templates.js
const mainTemplate = `{{> header}}

{{#each commitGroups}}

{{#if title}}
### {{title}}

{{/if}}
{{#each commits}}
{{> commit root=@root}}
{{/each}}

{{/each}}
`

const headerPartial = `{{#if isPatch~}}
  ##
{{~else~}}
  #
{{~/if}} {{#if @root.linkCompare~}}
  [{{version}}]({{@root.host}}/
  {{~#if @root.owner}}
    {{~@root.owner}}/
  {{~/if}}
  {{~@root.repository}}/compare/{{previousTag}}...{{currentTag}})
{{~else}}
  {{~version}}
{{~/if}}
{{~#if title}} "{{title}}"
{{~/if}}
{{~#if date}} ({{date}})
{{/if}}
`

const commitPartial = `* {{#if shortDesc}}
  {{~shortDesc}}
{{~else}}
  {{~header}}
{{~/if}}

{{~!-- commit link --}}
{{~#if @root.linkReferences~}}
  ([{{shortHash}}](
  {{~#if @root.host}}
    {{~@root.host}}/
  {{~/if}}
  {{~#if @root.owner}}
    {{~@root.owner}}/
  {{~/if}}
  {{~@root.repository}}/{{@root.commit}}/{{hash}}))
{{~else}}
  {{~shortHash}}
{{~/if}}

{{~!-- commit references --}}
{{~#if references~}}
  , closes
  {{~#each references}} {{#if @root.linkReferences}}[
    {{~#if this.owner}}
      {{~this.owner}}/
    {{~/if}}
    {{~this.repository}}{{this.prefix}}{{this.issue}}](
    {{~#if this.originalIssueTracker}}
      {{~this.originalIssueTracker}}
    {{~else}}
      {{~#if @root.host}}
        {{~@root.host}}/
      {{~/if}}
      {{~#if this.repository}}
        {{~#if this.owner}}
          {{~this.owner}}/
        {{~/if}}
        {{~this.repository}}
      {{~else}}
        {{~#if @root.owner}}
          {{~@root.owner}}/
        {{~/if}}
        {{~@root.repository}}
      {{~/if}}/{{@root.issue}}/
    {{~/if}}
    {{~this.issue}})
  {{~else}}
    {{~#if this.owner}}
      {{~this.owner}}/
    {{~/if}}
    {{~this.repository}}{{this.prefix}}{{this.issue}}
  {{~/if}}{{/each}}
{{~/if}}

`

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-jquery/src/writer.js


const COMMIT_HASH_LENGTH = 7

function createWriterOpts() {
  return {
    mainTemplate: mainTemplate,
    headerPartial: headerPartial,
    commitPartial: commitPartial,
    transform: (commit) => {
      if (!commit.component || typeof commit.component !== 'string') {
        return undefined
      }

      const shortHash = typeof commit.hash === 'string'
        ? commit.hash.substring(0, COMMIT_HASH_LENGTH)
        : commit.shortHash
      const references = commit.references.map(reference => ({
        ...reference,
        originalIssueTracker: reference.prefix === '#'
          ? 'https://bugs.jquery.com/ticket/'
          : reference.originalIssueTracker
      }))

      return {
        shortHash,
        references
      }
    },
    groupBy: 'component',
    commitGroupsSort: 'title',
    commitsSort: ['component', 'shortDesc']
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-jquery/src/whatBump.js
function whatBump(commits) {
  let level = 2
  let breakings = 0
  let features = 0

  commits.forEach((commit) => {
    if (commit.notes.length > 0) {
      breakings += commit.notes.length
      level = 0
    } else if (commit.type === 'feat') {
      features += 1

      if (level === 2) {
        level = 1
      }
    }
  })

  return {
    level,
    reason: `There are ${breakings} BREAKING CHANGES and ${features} features`
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-jquery/src/index.js




function createPreset() {
  return {
    parser: createParserOpts(),
    writer: createWriterOpts(),
    whatBump: whatBump
  }
}


/***/ }),

/***/ 7686:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ createPreset)
});

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-jshint/src/parser.js
function createParserOpts() {
  return {
    headerPattern: /^\[\[(.*)]] (.*)$/,
    headerCorrespondence: ['type', 'shortDesc'],
    noteKeywords: ['BREAKING CHANGE']
  }
}

// EXTERNAL MODULE: ./node_modules/compare-func/index.js
var compare_func = __webpack_require__(772);
;// CONCATENATED MODULE: ./node_modules/conventional-changelog-jshint/src/templates.js
const mainTemplate = `{{> header}}

{{#each commitGroups}}

{{#if title}}
### {{title}}

{{/if}}
{{#each commits}}
{{> commit root=@root}}
{{/each}}
{{/each}}
{{> footer}}
`

const headerPartial = `{{#if isPatch}}##{{else}}#{{/if}} {{#if @root.linkCompare}}[{{version}}]({{@root.host}}/{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}/compare/{{previousTag}}...{{currentTag}}){{else}}{{version}}{{/if}}{{#if title}} "{{title}}"{{/if}}{{#if date}} ({{date}}){{/if}}
`

const commitPartial = `* {{#if shortDesc}}{{shortDesc}}{{else}}{{header}}{{/if}}

{{~!-- commit hash --}} {{#if @root.linkReferences}}([{{shortHash}}]({{#if @root.host}}{{@root.host}}/{{/if}}{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}/{{@root.commit}}/{{hash}})){{else}}{{shortHash~}}{{/if}}

{{~!-- commit references --}}{{#if references}}, closes{{~#each references}} {{#if @root.linkReferences}}[{{#if this.owner}}{{this.owner}}/{{/if}}{{this.repository}}#{{this.issue}}]({{#if @root.host}}{{@root.host}}/{{/if}}{{#if this.repository}}{{#if this.owner}}{{this.owner}}/{{/if}}{{this.repository}}{{else}}{{#if @root.owner}}{{@root.owner}}/{{/if}}{{@root.repository}}{{/if}}/{{@root.issue}}/{{this.issue}}){{else}}{{#if this.owner}}{{this.owner}}/{{/if}}{{this.repository}}#{{this.issue}}{{/if}}{{/each}}{{/if}}
`

const footerPartial = `{{#if noteGroups}}
{{#each noteGroups}}

### {{title}}

{{#each notes}}
* {{#if commit.scope}}{{commit.scope}}: {{/if}}{{text}}
{{/each}}
{{/each}}

{{/if}}
`

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-jshint/src/writer.js



const COMMIT_HASH_LENGTH = 7

function createWriterOpts() {
  return {
    mainTemplate: mainTemplate,
    headerPartial: headerPartial,
    commitPartial: commitPartial,
    footerPartial: footerPartial,
    transform: (commit) => {
      let type = commit.type ? commit.type.toUpperCase() : ''

      if (type === 'FEAT') {
        type = 'Features'
      } else if (type === 'FIX') {
        type = 'Bug Fixes'
      } else {
        return undefined
      }

      const hash = typeof commit.hash === 'string'
        ? commit.hash.substring(0, COMMIT_HASH_LENGTH)
        : commit.hash
      const notes = commit.notes.map(note => ({
        ...note,
        title: note.title === 'BREAKING CHANGE'
          ? 'BREAKING CHANGES'
          : note.title
      }))

      return {
        type,
        hash,
        notes
      }
    },
    groupBy: 'type',
    commitGroupsSort: 'title',
    commitsSort: ['type', 'shortDesc'],
    noteGroupsSort: 'title',
    notesSort: compare_func
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-jshint/src/whatBump.js
function whatBump(commits) {
  let level = 2
  let breakings = 0
  let features = 0

  commits.forEach((commit) => {
    if (commit.notes.length > 0) {
      breakings += commit.notes.length
      level = 0
    } else if (commit.type === 'feat') {
      features += 1

      if (level === 2) {
        level = 1
      }
    }
  })

  return {
    level,
    reason: `There are ${breakings} BREAKING CHANGES and ${features} features`
  }
}

;// CONCATENATED MODULE: ./node_modules/conventional-changelog-jshint/src/index.js




function createPreset() {
  return {
    parser: createParserOpts(),
    writer: createWriterOpts(),
    whatBump: whatBump
  }
}


/***/ }),

/***/ 2681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ gitmojis)
/* harmony export */ });
/* unused harmony export schema */
const gitmojis$1 = [
	{
		emoji: "🎨",
		entity: "&#x1f3a8;",
		code: ":art:",
		description: "Improve structure / format of the code.",
		name: "art",
		semver: null
	},
	{
		emoji: "⚡️",
		entity: "&#x26a1;",
		code: ":zap:",
		description: "Improve performance.",
		name: "zap",
		semver: "patch"
	},
	{
		emoji: "🔥",
		entity: "&#x1f525;",
		code: ":fire:",
		description: "Remove code or files.",
		name: "fire",
		semver: null
	},
	{
		emoji: "🐛",
		entity: "&#x1f41b;",
		code: ":bug:",
		description: "Fix a bug.",
		name: "bug",
		semver: "patch"
	},
	{
		emoji: "🚑️",
		entity: "&#128657;",
		code: ":ambulance:",
		description: "Critical hotfix.",
		name: "ambulance",
		semver: "patch"
	},
	{
		emoji: "✨",
		entity: "&#x2728;",
		code: ":sparkles:",
		description: "Introduce new features.",
		name: "sparkles",
		semver: "minor"
	},
	{
		emoji: "📝",
		entity: "&#x1f4dd;",
		code: ":memo:",
		description: "Add or update documentation.",
		name: "memo",
		semver: null
	},
	{
		emoji: "🚀",
		entity: "&#x1f680;",
		code: ":rocket:",
		description: "Deploy stuff.",
		name: "rocket",
		semver: null
	},
	{
		emoji: "💄",
		entity: "&#ff99cc;",
		code: ":lipstick:",
		description: "Add or update the UI and style files.",
		name: "lipstick",
		semver: "patch"
	},
	{
		emoji: "🎉",
		entity: "&#127881;",
		code: ":tada:",
		description: "Begin a project.",
		name: "tada",
		semver: null
	},
	{
		emoji: "✅",
		entity: "&#x2705;",
		code: ":white_check_mark:",
		description: "Add, update, or pass tests.",
		name: "white-check-mark",
		semver: null
	},
	{
		emoji: "🔒️",
		entity: "&#x1f512;",
		code: ":lock:",
		description: "Fix security or privacy issues.",
		name: "lock",
		semver: "patch"
	},
	{
		emoji: "🔐",
		entity: "&#x1f510;",
		code: ":closed_lock_with_key:",
		description: "Add or update secrets.",
		name: "closed-lock-with-key",
		semver: null
	},
	{
		emoji: "🔖",
		entity: "&#x1f516;",
		code: ":bookmark:",
		description: "Release / Version tags.",
		name: "bookmark",
		semver: null
	},
	{
		emoji: "🚨",
		entity: "&#x1f6a8;",
		code: ":rotating_light:",
		description: "Fix compiler / linter warnings.",
		name: "rotating-light",
		semver: null
	},
	{
		emoji: "🚧",
		entity: "&#x1f6a7;",
		code: ":construction:",
		description: "Work in progress.",
		name: "construction",
		semver: null
	},
	{
		emoji: "💚",
		entity: "&#x1f49a;",
		code: ":green_heart:",
		description: "Fix CI Build.",
		name: "green-heart",
		semver: null
	},
	{
		emoji: "⬇️",
		entity: "⬇️",
		code: ":arrow_down:",
		description: "Downgrade dependencies.",
		name: "arrow-down",
		semver: "patch"
	},
	{
		emoji: "⬆️",
		entity: "⬆️",
		code: ":arrow_up:",
		description: "Upgrade dependencies.",
		name: "arrow-up",
		semver: "patch"
	},
	{
		emoji: "📌",
		entity: "&#x1F4CC;",
		code: ":pushpin:",
		description: "Pin dependencies to specific versions.",
		name: "pushpin",
		semver: "patch"
	},
	{
		emoji: "👷",
		entity: "&#x1f477;",
		code: ":construction_worker:",
		description: "Add or update CI build system.",
		name: "construction-worker",
		semver: null
	},
	{
		emoji: "📈",
		entity: "&#x1F4C8;",
		code: ":chart_with_upwards_trend:",
		description: "Add or update analytics or track code.",
		name: "chart-with-upwards-trend",
		semver: "patch"
	},
	{
		emoji: "♻️",
		entity: "&#x267b;",
		code: ":recycle:",
		description: "Refactor code.",
		name: "recycle",
		semver: null
	},
	{
		emoji: "➕",
		entity: "&#10133;",
		code: ":heavy_plus_sign:",
		description: "Add a dependency.",
		name: "heavy-plus-sign",
		semver: "patch"
	},
	{
		emoji: "➖",
		entity: "&#10134;",
		code: ":heavy_minus_sign:",
		description: "Remove a dependency.",
		name: "heavy-minus-sign",
		semver: "patch"
	},
	{
		emoji: "🔧",
		entity: "&#x1f527;",
		code: ":wrench:",
		description: "Add or update configuration files.",
		name: "wrench",
		semver: "patch"
	},
	{
		emoji: "🔨",
		entity: "&#128296;",
		code: ":hammer:",
		description: "Add or update development scripts.",
		name: "hammer",
		semver: null
	},
	{
		emoji: "🌐",
		entity: "&#127760;",
		code: ":globe_with_meridians:",
		description: "Internationalization and localization.",
		name: "globe-with-meridians",
		semver: "patch"
	},
	{
		emoji: "✏️",
		entity: "&#59161;",
		code: ":pencil2:",
		description: "Fix typos.",
		name: "pencil2",
		semver: "patch"
	},
	{
		emoji: "💩",
		entity: "&#58613;",
		code: ":poop:",
		description: "Write bad code that needs to be improved.",
		name: "poop",
		semver: null
	},
	{
		emoji: "⏪️",
		entity: "&#9194;",
		code: ":rewind:",
		description: "Revert changes.",
		name: "rewind",
		semver: "patch"
	},
	{
		emoji: "🔀",
		entity: "&#128256;",
		code: ":twisted_rightwards_arrows:",
		description: "Merge branches.",
		name: "twisted-rightwards-arrows",
		semver: null
	},
	{
		emoji: "📦️",
		entity: "&#1F4E6;",
		code: ":package:",
		description: "Add or update compiled files or packages.",
		name: "package",
		semver: "patch"
	},
	{
		emoji: "👽️",
		entity: "&#1F47D;",
		code: ":alien:",
		description: "Update code due to external API changes.",
		name: "alien",
		semver: "patch"
	},
	{
		emoji: "🚚",
		entity: "&#1F69A;",
		code: ":truck:",
		description: "Move or rename resources (e.g.: files, paths, routes).",
		name: "truck",
		semver: null
	},
	{
		emoji: "📄",
		entity: "&#1F4C4;",
		code: ":page_facing_up:",
		description: "Add or update license.",
		name: "page-facing-up",
		semver: null
	},
	{
		emoji: "💥",
		entity: "&#x1f4a5;",
		code: ":boom:",
		description: "Introduce breaking changes.",
		name: "boom",
		semver: "major"
	},
	{
		emoji: "🍱",
		entity: "&#1F371",
		code: ":bento:",
		description: "Add or update assets.",
		name: "bento",
		semver: "patch"
	},
	{
		emoji: "♿️",
		entity: "&#9855;",
		code: ":wheelchair:",
		description: "Improve accessibility.",
		name: "wheelchair",
		semver: "patch"
	},
	{
		emoji: "💡",
		entity: "&#128161;",
		code: ":bulb:",
		description: "Add or update comments in source code.",
		name: "bulb",
		semver: null
	},
	{
		emoji: "🍻",
		entity: "&#x1f37b;",
		code: ":beers:",
		description: "Write code drunkenly.",
		name: "beers",
		semver: null
	},
	{
		emoji: "💬",
		entity: "&#128172;",
		code: ":speech_balloon:",
		description: "Add or update text and literals.",
		name: "speech-balloon",
		semver: "patch"
	},
	{
		emoji: "🗃️",
		entity: "&#128451;",
		code: ":card_file_box:",
		description: "Perform database related changes.",
		name: "card-file-box",
		semver: "patch"
	},
	{
		emoji: "🔊",
		entity: "&#128266;",
		code: ":loud_sound:",
		description: "Add or update logs.",
		name: "loud-sound",
		semver: null
	},
	{
		emoji: "🔇",
		entity: "&#128263;",
		code: ":mute:",
		description: "Remove logs.",
		name: "mute",
		semver: null
	},
	{
		emoji: "👥",
		entity: "&#128101;",
		code: ":busts_in_silhouette:",
		description: "Add or update contributor(s).",
		name: "busts-in-silhouette",
		semver: null
	},
	{
		emoji: "🚸",
		entity: "&#128696;",
		code: ":children_crossing:",
		description: "Improve user experience / usability.",
		name: "children-crossing",
		semver: "patch"
	},
	{
		emoji: "🏗️",
		entity: "&#1f3d7;",
		code: ":building_construction:",
		description: "Make architectural changes.",
		name: "building-construction",
		semver: null
	},
	{
		emoji: "📱",
		entity: "&#128241;",
		code: ":iphone:",
		description: "Work on responsive design.",
		name: "iphone",
		semver: "patch"
	},
	{
		emoji: "🤡",
		entity: "&#129313;",
		code: ":clown_face:",
		description: "Mock things.",
		name: "clown-face",
		semver: null
	},
	{
		emoji: "🥚",
		entity: "&#129370;",
		code: ":egg:",
		description: "Add or update an easter egg.",
		name: "egg",
		semver: "patch"
	},
	{
		emoji: "🙈",
		entity: "&#8bdfe7;",
		code: ":see_no_evil:",
		description: "Add or update a .gitignore file.",
		name: "see-no-evil",
		semver: null
	},
	{
		emoji: "📸",
		entity: "&#128248;",
		code: ":camera_flash:",
		description: "Add or update snapshots.",
		name: "camera-flash",
		semver: null
	},
	{
		emoji: "⚗️",
		entity: "&#x2697;",
		code: ":alembic:",
		description: "Perform experiments.",
		name: "alembic",
		semver: "patch"
	},
	{
		emoji: "🔍️",
		entity: "&#128269;",
		code: ":mag:",
		description: "Improve SEO.",
		name: "mag",
		semver: "patch"
	},
	{
		emoji: "🏷️",
		entity: "&#127991;",
		code: ":label:",
		description: "Add or update types.",
		name: "label",
		semver: "patch"
	},
	{
		emoji: "🌱",
		entity: "&#127793;",
		code: ":seedling:",
		description: "Add or update seed files.",
		name: "seedling",
		semver: null
	},
	{
		emoji: "🚩",
		entity: "&#x1F6A9;",
		code: ":triangular_flag_on_post:",
		description: "Add, update, or remove feature flags.",
		name: "triangular-flag-on-post",
		semver: "patch"
	},
	{
		emoji: "🥅",
		entity: "&#x1F945;",
		code: ":goal_net:",
		description: "Catch errors.",
		name: "goal-net",
		semver: "patch"
	},
	{
		emoji: "💫",
		entity: "&#x1f4ab;",
		code: ":dizzy:",
		description: "Add or update animations and transitions.",
		name: "dizzy",
		semver: "patch"
	},
	{
		emoji: "🗑️",
		entity: "&#x1F5D1;",
		code: ":wastebasket:",
		description: "Deprecate code that needs to be cleaned up.",
		name: "wastebasket",
		semver: "patch"
	},
	{
		emoji: "🛂",
		entity: "&#x1F6C2;",
		code: ":passport_control:",
		description: "Work on code related to authorization, roles and permissions.",
		name: "passport-control",
		semver: "patch"
	},
	{
		emoji: "🩹",
		entity: "&#x1FA79;",
		code: ":adhesive_bandage:",
		description: "Simple fix for a non-critical issue.",
		name: "adhesive-bandage",
		semver: "patch"
	},
	{
		emoji: "🧐",
		entity: "&#x1F9D0;",
		code: ":monocle_face:",
		description: "Data exploration/inspection.",
		name: "monocle-face",
		semver: null
	},
	{
		emoji: "⚰️",
		entity: "&#x26B0;",
		code: ":coffin:",
		description: "Remove dead code.",
		name: "coffin",
		semver: null
	},
	{
		emoji: "🧪",
		entity: "&#x1F9EA;",
		code: ":test_tube:",
		description: "Add a failing test.",
		name: "test-tube",
		semver: null
	},
	{
		emoji: "👔",
		entity: "&#128084;",
		code: ":necktie:",
		description: "Add or update business logic.",
		name: "necktie",
		semver: "patch"
	},
	{
		emoji: "🩺",
		entity: "&#x1FA7A;",
		code: ":stethoscope:",
		description: "Add or update healthcheck.",
		name: "stethoscope",
		semver: null
	},
	{
		emoji: "🧱",
		entity: "&#x1f9f1;",
		code: ":bricks:",
		description: "Infrastructure related changes.",
		name: "bricks",
		semver: null
	},
	{
		emoji: "🧑‍💻",
		entity: "&#129489;&#8205;&#128187;",
		code: ":technologist:",
		description: "Improve developer experience.",
		name: "technologist",
		semver: null
	},
	{
		emoji: "💸",
		entity: "&#x1F4B8;",
		code: ":money_with_wings:",
		description: "Add sponsorships or money related infrastructure.",
		name: "money-with-wings",
		semver: null
	},
	{
		emoji: "🧵",
		entity: "&#x1F9F5;",
		code: ":thread:",
		description: "Add or update code related to multithreading or concurrency.",
		name: "thread",
		semver: null
	},
	{
		emoji: "🦺",
		entity: "&#x1F9BA;",
		code: ":safety_vest:",
		description: "Add or update code related to validation.",
		name: "safety-vest",
		semver: null
	},
	{
		emoji: "✈️",
		entity: "&#x2708;",
		code: ":airplane:",
		description: "Improve offline support.",
		name: "airplane",
		semver: null
	}
];
const gitmojisJson = {
	gitmojis: gitmojis$1
};

const type = "object";
const $schema = "https://json-schema.org/draft/2020-12/schema";
const required = [
	"gitmojis"
];
const properties = {
	gitmojis: {
		type: "array",
		minItems: 1,
		uniqueItems: true,
		items: {
			type: "object",
			required: [
				"emoji",
				"entity",
				"code",
				"description",
				"name",
				"semver"
			],
			properties: {
				code: {
					type: "string"
				},
				entity: {
					type: "string"
				},
				description: {
					type: "string"
				},
				emoji: {
					type: "string"
				},
				name: {
					type: "string"
				},
				semver: {
					"enum": [
						"major",
						"minor",
						"patch",
						null
					]
				}
			}
		}
	}
};
const schema = {
	type: type,
	$schema: $schema,
	required: required,
	properties: properties
};

const gitmojis = gitmojisJson.gitmojis;




/***/ })

};
