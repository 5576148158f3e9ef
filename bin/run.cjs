// Apart from the launcher, since an old Node cannot even parse import().
'use strict';
require('module').enableCompileCache?.();
import('../dist/cli/main.js');
