import { ExactKeyMap, type Es } from '@exactkit/exact-map';

const post = new ExactKeyMap<Es<['tags', string[]]>>([['tags', []]]);

const tags: string[] | undefined = post.get('tags');
tags instanceof Map; // => true
