import { at, InputError } from '../../src-shared/domain/input-error.ts';
import type { LearnedModel } from '../../src-shared/domain/learned-model.ts';
import { parseModel } from '../../src-shared/domain/parse-model.ts';
import { isBinaryWorkbook, type InputFile } from './input-file.ts';
import { decodeText } from './text/decode.ts';
import { looksLikeJson, parseJson } from './text/json.ts';

/** Reads the file that `learn` writes. */
export function readModel(file: InputFile): LearnedModel {
  return at(file.name, () => {
    const text = isBinaryWorkbook(file.bytes) ? '' : decodeText(file);
    if (!looksLikeJson(text))
      throw new InputError('this is not a model, which is the JSON file that "learn" writes');
    return parseModel(parseJson(text));
  });
}
